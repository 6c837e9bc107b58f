import { existsSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { git } from './git'

const NEED_ALL_LESSONS = [
  'stories/lessons',
  'stories/side-by-side',
  'stories/ideas',
  'tests/storybook',
]
const PREVIEW = 'stories/.storybook/preview.tsx'
// Storybook stops at a mock whose file is missing.
const LESSON_MOCKS = /^import \{ sb \}.*\n|^(\/\/.*\n)*(sb\.mock\(.*\n)+\n/gm

/** A branch has one lesson, so its Storybook keeps only the views. `env` names the index to change. */
export function dropLessonStories(env: Record<string, string>) {
  if (!existsSync(path.join(ROOT, PREVIEW))) return
  git(['rm', '-r', '--cached', '--force', '--quiet', '--ignore-unmatch', ...NEED_ALL_LESSONS], {
    env,
  })

  const input = readTextFile(path.join(ROOT, PREVIEW)).replace(LESSON_MOCKS, '')
  const blob = git(['hash-object', '-w', '--stdin'], { input })
  git(['update-index', '--cacheinfo', `100644,${blob},${PREVIEW}`], { env })
}
