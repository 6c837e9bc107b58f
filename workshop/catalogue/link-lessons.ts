import path from 'node:path'
import { lessonFileError } from './lesson-file'
import { explainName, lessonsNamed } from './lesson-names'
import type { LessonFile } from './lesson-schema'

/** A lesson whose `follows` and `basedOn` are still as its author typed them. */
export type UnlinkedLesson = LessonFile & {
  folder: string
  number: number
  id: string
  dir: string
}

export type Lesson = Omit<UnlinkedLesson, Link> & {
  /** The folder of the lesson whose limit this one removes. The first lesson has none. */
  follows?: string
  /** The folder of the lesson whose code this one starts from: by default, the one it follows. */
  basedOn?: string
}

type Link = 'follows' | 'basedOn'

const fileOf = ({ dir }: { dir: string }) => path.join(dir, 'lesson.json')

function refuseCycles(lessons: Lesson[], link: Link) {
  for (const start of lessons) {
    const chain: string[] = []
    let folder: string | undefined = start.folder
    while (folder !== undefined && !chain.includes(folder)) {
      chain.push(folder)
      folder = lessons.find((lesson) => lesson.folder === folder)?.[link]
    }
    if (folder !== start.folder) continue
    const cycle = [...chain, folder].join(' → ')
    throw lessonFileError(fileOf(start), `"${link}" makes a cycle: ${cycle}.`)
  }
}

/**
 * Resolves each `follows` and `basedOn` to a folder. `lessons` must be in order of number.
 * With `partial`, as on a lesson's git branch, a link to an absent lesson is dropped.
 */
export function linkLessons(lessons: UnlinkedLesson[], { partial = false } = {}): Lesson[] {
  function resolve(lesson: UnlinkedLesson, link: Link): string | undefined {
    const typed = lesson[link]
    if (typeof typed !== 'string') return undefined
    const [match, other] = lessonsNamed(typed, lessons)
    if (match && !other) return match.folder
    if (partial && !match) return undefined
    throw lessonFileError(fileOf(lesson), `"${link}" is wrong. ${explainName(typed, lessons)}`)
  }

  const first = lessons.find((lesson) => lesson.follows === null)

  const linked = lessons.map((lesson) => {
    // A copy of the first lesson also says null. It follows the original, so that it has a diff.
    const isCopyOfFirst = lesson.follows === null && lesson !== first
    const follows = isCopyOfFirst ? first?.folder : resolve(lesson, 'follows')
    return { ...lesson, follows, basedOn: resolve(lesson, 'basedOn') ?? follows }
  })
  refuseCycles(linked, 'follows')
  refuseCycles(linked, 'basedOn')
  return linked
}
