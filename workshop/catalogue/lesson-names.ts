type Named = { folder: string; number: number; title: string; name?: string }

/** Takes `3`, `03`, `03-redux-toolkit`, `redux-toolkit` or `lessons/03-redux-toolkit/`. */
export function lessonsNamed<Lesson extends Named>(typed: string, lessons: Lesson[]): Lesson[] {
  const name = typed.trim().toLowerCase().split(/[\\/]/).findLast(Boolean) ?? ''
  if (/^\d+$/.test(name)) return lessons.filter(({ number }) => number === Number(name))

  const exact = lessons.filter(({ folder }) => folder.toLowerCase() === name)
  if (exact.length > 0) return exact
  return lessons.filter((lesson) =>
    [lesson.folder, lesson.name ?? lesson.folder]
      .flatMap((folder) => [folder, folder.replace(/^\d+-/, '')])
      .some((spelling) => spelling.toLowerCase() === name),
  )
}

/** Why `typed` does not name exactly one lesson, with the lessons to choose from. */
export function explainName(typed: string, lessons: Named[]): string {
  const matches = lessonsNamed(typed, lessons)
  return matches.length > 0
    ? `"${typed}" fits more than one lesson. Name its folder:\n${lessonList(matches)}`
    : `There is no lesson "${typed}". The lessons are:\n${lessonList(lessons)}`
}

export function lessonList(lessons: Named[]): string {
  const name = (lesson: Named) => lesson.name ?? lesson.folder
  const width = Math.max(...lessons.map((lesson) => name(lesson).length))
  return lessons.map((lesson) => `  ${name(lesson).padEnd(width)}  ${lesson.title}`).join('\n')
}
