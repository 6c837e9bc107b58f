import { existsSync, mkdirSync, readFileSync, rmdirSync, readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { removeFile } from '../bootstrap/remove-file.cjs'
import { type Files, listFilesToCopy, readText } from '../catalogue/app-files'
import type { Exercise } from './exercises'

export const VARIANTS = ['start', 'shortcut', 'solution'] as const

export type Variant = (typeof VARIANTS)[number]

/** For each path inside an app, the file that it is copied from. */
export type Sources = Map<string, string>

export function sourcesIn(dir: string): Sources {
  if (!existsSync(dir)) return new Map()
  return new Map(listFilesToCopy(dir).map((file) => [file, path.join(dir, file)]))
}

/** Without a solution of its own, an exercise is solved by its lesson. */
export function isSolvedByLesson({ dir }: Exercise): boolean {
  return !existsSync(path.join(dir, 'solution'))
}

export function variantsOf({ shortcutFailsWith }: Exercise): Variant[] {
  return VARIANTS.filter((variant) => variant !== 'shortcut' || shortcutFailsWith)
}

/** Takes the lesson, drops the files in `remove`, then overlays `start/` and the variant's folder. */
export function sourcesOf(exercise: Exercise, variant: Variant): Sources {
  const lesson = sourcesIn(exercise.lesson.dir)
  if (variant === 'solution' && isSolvedByLesson(exercise)) return lesson

  if (variant === 'shortcut') {
    const overlay = sourcesIn(path.join(exercise.dir, variant))
    return new Map([...sourcesOf(exercise, exercise.shortcutOver), ...overlay])
  }

  const isRemoved = (file: string) =>
    exercise.remove.some((gone) => `${file}/`.startsWith(`${gone}/`))
  return new Map([
    ...[...lesson].filter(([file]) => !isRemoved(file)),
    ...sourcesIn(path.join(exercise.dir, 'start')),
    ...sourcesIn(path.join(exercise.dir, variant)),
  ])
}

/** A variant's code, in the form that `readCode` returns. */
export function codeOf(exercise: Exercise, variant: Variant): Files {
  const sources = [...sourcesOf(exercise, variant)].filter(([file]) => file !== 'lesson.json')
  return new Map(sources.map(([file, source]) => [file, readText(source) ?? '']))
}

function removeWithEmptyParents(dir: string, file: string) {
  removeFile(path.join(dir, file))
  for (let parent = path.dirname(file); parent !== '.'; parent = path.dirname(parent)) {
    if (readdirSync(path.join(dir, parent)).length > 0) return
    rmdirSync(path.join(dir, parent))
  }
}

/**
 * Overwrites and deletes code in `dir` until it equals `sources`, so back up a learner's work first.
 * Unchanged files are not rewritten, so a dev server that runs there recompiles only what changed.
 */
export function writeApp(dir: string, sources: Sources): void {
  for (const file of sourcesIn(dir).keys()) {
    if (!sources.has(file)) removeWithEmptyParents(dir, file)
  }
  for (const [file, source] of sources) {
    const target = path.join(dir, file)
    const content = readFileSync(source)
    if (existsSync(target) && readFileSync(target).equals(content)) continue
    mkdirSync(path.dirname(target), { recursive: true })
    writeFileSync(target, content)
  }
}
