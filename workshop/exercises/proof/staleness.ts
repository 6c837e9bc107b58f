import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { readTextFile } from '../../system/text-file'
import type { Exercise } from '../exercises'
import { shown } from '../playground'
import { sourcesIn, VARIANTS } from '../variants'

// An overlay replaces a whole file. A later change to the lesson's own would never reach the
// learner, so exercise.json records what each overlay was made from.

function hashOf(file: string): string {
  return createHash('sha256').update(readTextFile(file)).digest('hex').slice(0, 12)
}

function currentBasis({ dir, lesson }: Exercise): Record<string, string> {
  const overlaid = VARIANTS.flatMap((name) => [...sourcesIn(path.join(dir, name)).keys()])
  const replaced = [...sourcesIn(lesson.dir)].filter(([file]) => overlaid.includes(file))
  return Object.fromEntries(replaced.map(([file, source]) => [file, hashOf(source)]))
}

/** A sentence for each file of the lesson that has changed under the exercise's overlays. */
export function findStaleFiles(exercise: Exercise): string[] {
  const basis = currentBasis(exercise)
  return Object.keys({ ...basis, ...exercise.basedOn })
    .filter((file) => basis[file] !== exercise.basedOn[file])
    .map(
      (file) =>
        `${shown(path.join(exercise.lesson.dir, file))} has changed since exercise ${exercise.id} replaced it. Carry the change into ${shown(exercise.dir)}, then run: npm run prove -- ${exercise.id} --accept`,
    )
}

/** Records that the overlays fit the lesson as it is now. */
export function acceptLesson(exercise: Exercise): string {
  const file = path.join(exercise.dir, 'exercise.json')
  const fields = { ...JSON.parse(readTextFile(file)), basedOn: currentBasis(exercise) }
  writeFileSync(file, `${JSON.stringify(fields, null, 2)}\n`)
  return file
}
