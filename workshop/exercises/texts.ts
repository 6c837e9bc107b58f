import path from 'node:path'
import { readTextFile } from '../system/text-file'
import type { Exercise } from './exercises'

const withoutTitle = (text: string) => text.replace(/^# .*\n/, '').trim()

/** An exercise's Markdown, without the titles and directions that it needs only on a git host. */
export function readTexts({ dir }: Exercise) {
  const read = (name: string) => readTextFile(path.join(dir, name))
  const hints = read('hints.md').matchAll(/<\/summary>([^]*?)<\/details>/g)

  return {
    task: withoutTitle(read('README.md').split('\n---\n')[0] ?? ''),
    hints: [...hints].map(([, hint = '']) => hint.trim()),
    explanation: withoutTitle(read('explanation.md')),
  }
}
