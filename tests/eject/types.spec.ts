// Every lesson with its README's new feature, on the workbook's packages and its faster compiler.
// run.spec.ts runs a project's own `lint` and `typecheck`.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { appOf } from '../../workshop/catalogue/lesson-apps'
import { makeProject } from '../../workshop/eject/project'
import { writeProject } from '../../workshop/eject/write'
import { ROOT } from '../../workshop/system/paths'
import { chosenLessons } from '../chosen-lessons'
import { expect, test } from '../workshop/support/fixtures'
import { followRecipe } from './support/recipes'

test.skip(process.platform === 'win32', 'These need links.')

for (const lesson of chosenLessons()) {
  test(`${lesson.folder} has no type error after "Add a feature"`, async ({ scratch }) => {
    await writeProject(scratch, await makeProject(appOf(lesson), 'my-app'))
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(scratch, 'node_modules'))
    fs.writeFileSync(path.join(scratch, 'next-env.d.ts'), '/// <reference types="next" />\n')
    followRecipe(scratch, 'Add a feature')

    const failureOf = (tool, ...args) =>
      promisify(execFile)(process.execPath, [`node_modules/${tool}`, ...args], {
        cwd: scratch,
      }).then(
        () => null,
        ({ stdout, stderr }) => stdout + stderr,
      )
    expect(await failureOf('prisma/build/index.js', 'generate')).toBeNull()
    expect(await failureOf('typescript-7/bin/tsc', '--incremental', 'false')).toBeNull()
  })
}
