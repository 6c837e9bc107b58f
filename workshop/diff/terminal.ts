import { totalsOf, type FileDiff } from '.'
import { toSections, toUnified, type UnifiedLine } from './sections'
import type { Line } from './rows'

export type TerminalOptions = { before: string; after: string; colour: boolean }

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  marked: [7, 27],
  removed: [31, 39],
  added: [32, 39],
  position: [36, 39],
}
const SIGNS = { same: ' ', removed: '-', added: '+' }

/** The files as a unified diff. `before` and `after` are the folders named in its headers. */
export function formatDiff(files: FileDiff[], { before, after, colour }: TerminalOptions): string {
  function paint(style: keyof typeof STYLES, text: string) {
    const [on, off] = STYLES[style]
    return colour ? `\x1b[${on}m${text}\x1b[${off}m` : text
  }

  function formatLine({ kind, line }: UnifiedLine) {
    const text = line.marks.reduceRight(
      (text, [start, end]) =>
        text.slice(0, start) + paint('marked', text.slice(start, end)) + text.slice(end),
      line.text,
    )
    return kind === 'same' ? SIGNS.same + text : paint(kind, SIGNS[kind] + text)
  }

  function formatFile(file: FileDiff) {
    const hunks = toSections(file.rows).filter(({ folded }) => !folded)
    return [
      paint('bold', `--- ${file.before ? `${before}/${file.before.path}` : '/dev/null'}`),
      paint('bold', `+++ ${file.after ? `${after}/${file.after.path}` : '/dev/null'}`),
      ...hunks.flatMap(({ rows }) => {
        const from = span(rows.flatMap((row) => row.before ?? []))
        const to = span(rows.flatMap((row) => row.after ?? []))
        return [paint('position', `@@ -${from} +${to} @@`), ...toUnified(rows).map(formatLine)]
      }),
      '',
    ]
  }

  const changed = files.filter(({ status }) => status !== 'identical')
  const { added, removed } = totalsOf(files)
  const summary =
    changed.length === 0
      ? 'No differences.'
      : `${changed.length} ${changed.length === 1 ? 'file' : 'files'} changed, ` +
        `${paint('added', `+${added}`)} ${paint('removed', `-${removed}`)}` +
        paint('dim', `, ${files.length - changed.length} identical`)

  return [...changed.flatMap(formatFile), summary, ''].join('\n')
}

function span(lines: Line[]): string {
  return `${lines[0]?.number ?? 0},${lines.length}`
}
