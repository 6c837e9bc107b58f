import { existsSync } from 'node:fs'
import path from 'node:path'
import { listCode } from '../../catalogue/app-files'
import { ROOT } from '../../system/paths'
import { findSource } from '../content/source-files'

const IN_A_COPY = /^(playground\/\d+-\d+)\/([^:]+)$/

/** The file that a path from the root names, if it is the workbook's source or the code of a copy. */
export function findEditable(name: string): string | undefined {
  const [, copy, inside = ''] = IN_A_COPY.exec(name) ?? []
  if (!copy) {
    const source = findSource(name)
    return source && !source.isFolder ? source.file : undefined
  }

  const dir = path.join(ROOT, copy)
  return existsSync(dir) && listCode(dir).includes(inside) ? path.join(dir, inside) : undefined
}
