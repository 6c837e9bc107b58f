import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { CAPABILITIES } from '../../../workshop/catalogue/lessons'
import { ROOT } from '../../../workshop/system/paths'

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
}

export function lessonJson(fields = {}) {
  const capabilities = Object.fromEntries(CAPABILITIES.map(({ key }) => [key, false]))
  return JSON.stringify(
    {
      title: 'A title',
      summary: 'A summary.',
      router: 'app',
      follows: null,
      capabilities,
      ...fields,
    },
    null,
    2,
  )
}

/** A workbook with the real commands and packages, and otherwise only `files`. */
export function makeWorkbook(folder, files) {
  const real = [
    'workshop',
    'prisma',
    'prisma.config.ts',
    'eslint.config.mjs',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    '.prettierrc.json',
  ]
  for (const name of real)
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true })
  fs.cpSync(path.join(ROOT, 'shared/server'), path.join(folder, 'shared/server'), {
    recursive: true,
  })
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction')
  writeFiles(folder, { '.gitignore': 'node_modules\n.next\ngenerated\ntest-results\n', ...files })
  return folder
}

/** git as on a new machine: no configuration, and so no identity. */
export const BARE_GIT = {
  GIT_CONFIG_GLOBAL: path.join(os.tmpdir(), 'no-such-git-config'),
  GIT_CONFIG_NOSYSTEM: '1',
}

export function gitIn(cwd) {
  const identity = ['-c', 'user.name=Learner', '-c', 'user.email=learner@example.com']
  return (...args) =>
    execFileSync('git', [...identity, ...args], {
      cwd,
      env: { ...process.env, ...BARE_GIT },
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim()
}
