import { Fragment } from 'react'
import { splitLines } from '../../catalogue/app-files'
import type { LessonApp } from '../../catalogue/lesson-apps'
import { highlight, languageOf, type Token } from '../content/highlight'
import { lessonFileHref, sourceHref } from '../content/links'
import { type Excerpt, sharedPath } from './approach'

type Line = { indent: number; tokens: Token[] }

const GAP: Line = { indent: 0, tokens: [{ text: '// …', kind: 'comment' }] }
const BLANK: Line = { indent: 0, tokens: [] }

/** Code for a narrow column: a long line wraps, and keeps its indentation. */
export async function excerptBlock(app: LessonApp, excerpt: Excerpt) {
  const { file, ranges } = excerpt
  const lines = await linesOf(excerpt)
  const firstLine = (ranges[0]?.start ?? 0) + 1
  const shared = sharedPath(file)
  const href = shared ? sourceHref(shared, []) : lessonFileHref(app, file)

  return (
    <figure key={`${file} ${firstLine}`} className="excerpt">
      <figcaption>
        <a href={`${href}#L${firstLine}`}>{file}</a>
      </figcaption>
      <pre>
        <code>
          {lines.map(({ indent, tokens }, index) => (
            <span key={index} className="line" data-indent={indent}>
              {tokens.map(breakable)}
              {'\n'}
            </span>
          ))}
        </code>
      </pre>
    </figure>
  )
}

/** A long chain of calls has no space to wrap at, so it may also wrap after an opening bracket. */
function breakable({ text, kind }: Token, key: number) {
  const pieces = text.split(/(?<=\()(?![()])/)
  return (
    <span key={key} className={kind && `t-${kind}`}>
      {pieces.map((piece, index) => (
        <Fragment key={index}>
          {piece}
          {piece.endsWith('(') && <wbr />}
        </Fragment>
      ))}
    </span>
  )
}

async function linesOf({ file, text, ranges }: Excerpt): Promise<Line[]> {
  const [plain, coloured] = [splitLines(text), await highlight(text, languageOf(file))]

  return ranges.flatMap(({ start, end }, index) => {
    const indents = plain.slice(start, end).map((line) => line.search(/\S/))
    const margin = Math.min(...indents.filter((indent) => indent >= 0))
    const lines = coloured.slice(start, end).map((tokens, row) => ({
      indent: Math.max((indents[row] ?? 0) - margin, 0),
      tokens: withoutFirst(margin, tokens),
    }))
    const previous = ranges[index - 1]
    if (!previous) return lines
    const between = plain.slice(previous.end, start)
    if (start < previous.end || between.some(Boolean)) return [GAP, ...lines]
    return between.length > 0 ? [BLANK, ...lines] : lines
  })
}

function withoutFirst(characters: number, tokens: Token[]): Token[] {
  let offset = 0
  return tokens.map(({ text, kind }) => {
    const rest = text.slice(Math.max(characters - offset, 0))
    offset += text.length
    return { text: rest, kind }
  })
}
