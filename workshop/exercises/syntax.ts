import { readFileSync } from 'node:fs'
import path from 'node:path'
import { transform, type TransformFailure } from 'esbuild'
import { listCode } from '../catalogue/app-files'
import { shown } from './playground'
import type { Failure } from './results'

async function faultIn(file: string): Promise<Failure | undefined> {
  const bytes = readFileSync(file)
  if (bytes.includes(0)) {
    return {
      expected: 'Code should be saved as UTF-8',
      happened: `${shown(file)} is in another encoding, such as UTF-16.`,
    }
  }

  try {
    await transform(bytes, { loader: file.endsWith('.ts') ? 'ts' : 'tsx' })
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? []
    if (!first?.location) throw error
    const { line, column, lineText } = first.location
    const before = Buffer.from(lineText).subarray(0, column).toString()
    return {
      expected: 'The code should have no syntax error',
      happened: [
        `${shown(file)}:${line}:${before.length + 1}: ${first.text}`,
        lineText,
        `${before.replace(/[^\t]/g, ' ')}^`,
      ].join('\n'),
    }
  }
}

/** The first syntax error in an app. Parsing is quick; a browser test would only time out. */
export async function findSyntaxError(dir: string): Promise<Failure | undefined> {
  const files = listCode(dir).filter((file) => /\.[jt]sx?$/.test(file))
  const faults = await Promise.all(files.map((file) => faultIn(path.join(dir, file))))
  return faults.find(Boolean)
}
