import type { Line, Row } from '../../diff/rows'
import { toSections, toUnified } from '../../diff/sections'
import type { ColouredDiff } from '../content/colour-diff'
import type { Token } from '../content/highlight'
import { Tokens } from './code'

export type Layout = 'split' | 'unified'

/** A fold takes up a line itself, so fewer unchanged lines than this are left open. */
const SHORTEST_FOLD = 4

export function DiffRows({ file, layout }: { file: ColouredDiff; layout: Layout }) {
  const Rows = layout === 'split' ? SplitRows : UnifiedRows

  return (
    <div className={`diff-rows ${layout}`}>
      {toSections(file.rows).map(({ folded, rows }, index) =>
        folded && rows.length >= SHORTEST_FOLD ? (
          <details key={index} className="fold">
            <summary>{rows.length} unchanged lines</summary>
            <Rows rows={rows} tokens={file.tokens} />
          </details>
        ) : (
          <Rows key={index} rows={rows} tokens={file.tokens} />
        ),
      )}
    </div>
  )
}

type RowsProps = { rows: Row[]; tokens: ColouredDiff['tokens'] }

function SplitRows({ rows, tokens }: RowsProps) {
  return rows.map(({ changed, before, after }, index) => (
    <div key={index} className="row">
      <div className={`cell before ${before ? (changed ? 'removed' : 'same') : 'none'}`}>
        <i data-number={before?.number} />
        {before && <Code line={before} tokens={tokens.before} as={changed ? 'del' : 'code'} />}
      </div>
      <div className={`cell after ${after ? (changed ? 'added' : 'same') : 'none'}`}>
        <i data-number={after?.number} />
        {after && <Code line={after} tokens={tokens.after} as={changed ? 'ins' : 'code'} />}
      </div>
    </div>
  ))
}

const ELEMENTS = { same: 'code', removed: 'del', added: 'ins' } as const

function UnifiedRows({ rows, tokens }: RowsProps) {
  return toUnified(rows).map(({ kind, line, before, after }, index) => (
    <div key={index} className={`cell ${kind}`}>
      <i data-number={before?.number} />
      <i data-number={after?.number} />
      <Code line={line} tokens={after ? tokens.after : tokens.before} as={ELEMENTS[kind]} />
    </div>
  ))
}

type CodeProps = { line: Line; tokens: Token[][]; as: 'code' | 'del' | 'ins' }

function Code({ line, tokens, as: Element }: CodeProps) {
  return (
    <Element data-indent={line.text.length - line.text.trimStart().length + 2}>
      <Tokens tokens={tokens[line.number - 1] ?? []} marks={line.marks} />
    </Element>
  )
}
