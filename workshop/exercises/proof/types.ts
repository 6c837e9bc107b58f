import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { removeWithRetry } from '../../system/file-retry'
import { runToolQuietly } from '../../system/run-tool'
import { prepare } from '../../runtime/setup'
import type { Exercise } from '../exercises'
import { PLAYGROUND } from '../playground'
import { isSolvedByLesson, sourcesOf, variantsOf, writeApp } from '../variants'

/** Type-checks every start and solution in one run of tsc. Returns the errors, if any. */
export async function findTypeErrors(exercises: Exercise[]): Promise<string | undefined> {
  await prepare()
  const dir = path.join(PLAYGROUND, `_types-${process.pid}`)

  try {
    for (const exercise of exercises) {
      for (const variant of variantsOf(exercise)) {
        // `npm run typecheck` covers the lessons themselves.
        if (variant === 'solution' && isSolvedByLesson(exercise)) continue
        const sources = sourcesOf(exercise, variant)
        // These two only work two levels below the root.
        for (const file of ['next.config.ts', 'tsconfig.json']) sources.delete(file)
        writeApp(path.join(dir, `${exercise.id}-${variant}`), sources)
      }
    }
    const config = { extends: '../../tsconfig.json', include: ['.'], exclude: [] }
    writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify(config))

    const { failed, output } = await runToolQuietly('tsc', ['--project', dir])
    return failed ? output.replaceAll(`playground/${path.basename(dir)}/`, '') : undefined
  } finally {
    await removeWithRetry(dir)
  }
}
