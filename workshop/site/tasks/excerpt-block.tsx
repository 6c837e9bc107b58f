import { splitLines } from '../../catalogue/app-files'
import type { LessonApp } from '../../catalogue/lesson-apps'
import { Tokens } from '../components/code'
import { highlight, languageOf, type Token } from '../content/highlight'
import { lessonFileHref } from '../content/links'
import type { Excerpt } from './approach'

type Line = { indent: number; tokens: Token[] }

const GAP: Line = { indent: 0, tokens: [{ text: '// …', kind: 'comment' }] }

/** Code for a narrow column: a long line wraps, and keeps its indentation. */
export async function excerptBlock(app: LessonApp, excerpt: Excerpt) {
  const { file, ranges } = excerpt
  const lines = await linesOf(excerpt)
  const firstLine = (ranges[0]?.start ?? 0) + 1

  return (
    <figure key={`${file} ${firstLine}`} className="excerpt">
      <figcaption>
        <a href={`${lessonFileHref(app, file)}#L${firstLine}`}>{file}</a>
      </figcaption>
      <pre>
        <code>
          {lines.map(({ indent, tokens }, index) => (
            <span key={index} className="line" data-indent={indent}>
              <Tokens tokens={tokens} />
              {'\n'}
            </span>
          ))}
        </code>
      </pre>
    </figure>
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
    const isApart =
      previous && (start < previous.end || plain.slice(previous.end, start).some(Boolean))
    return isApart ? [GAP, ...lines] : lines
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
