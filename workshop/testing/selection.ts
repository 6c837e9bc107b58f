import { readCode } from '../catalogue/app-files'
import { CAPABILITIES, type Lesson, TRAITS } from '../catalogue/lessons'
import { valuesOf } from '../contract/tags'

const NAMES: string[] = [...CAPABILITIES.map(({ key }) => key), ...TRAITS]

function has({ capabilities, traits }: Lesson, name: string): boolean {
  const declared = Object.entries(capabilities).flatMap(([key, yes]) => (yes ? key : []))
  return [...declared, ...traits].includes(name)
}

const codeByFolder = new Map<string, [file: string, text: string][]>()

function codeIn({ dir }: Lesson, paths: string[]) {
  const code = codeByFolder.get(dir) ?? [...readCode(dir)]
  codeByFolder.set(dir, code)
  return code.filter(([file]) => paths.some((path) => `${file}/`.startsWith(`${path}/`)))
}

/** The lessons, out of `lessons`, that a test with these tags runs on. */
export function lessonsFor(tags: string[], lessons: Lesson[]): Lesson[] {
  const fitting = lessons.filter(
    (lesson) =>
      valuesOf('needs', tags).every((name) => has(lesson, name)) &&
      !valuesOf('lacks', tags).some((name) => has(lesson, name)),
  )
  if (tags.includes('@once')) return fitting.slice(0, 1)

  const paths = valuesOf('differs', tags)
  if (paths.length === 0) return fitting
  const versions = fitting.map((lesson) => JSON.stringify(codeIn(lesson, paths)))
  return fitting.filter((_, index) => versions.indexOf(versions[index] ?? '') === index)
}

/** What is wrong with a test's tags, given every lesson of the workbook. */
export function problemWith(tags: string[], lessons: Lesson[]): string | undefined {
  const names = [...valuesOf('needs', tags), ...valuesOf('lacks', tags)]
  const unknown = names.find((name) => !NAMES.includes(name))
  if (unknown) return `names "${unknown}", which is not one of: ${NAMES.join(', ')}`

  if (lessonsFor(tags, lessons).length === 0) return `runs on no lesson (${tags.join(' ')})`

  const missing = valuesOf('differs', tags).find((path) =>
    lessons.every((lesson) => codeIn(lesson, [path]).length === 0),
  )
  if (missing) return `compares "${missing}", which no lesson has`
}
