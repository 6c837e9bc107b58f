import { Fragment } from 'react'
import type { Range } from '../../diff/changed-words'
import type { Token } from '../content/highlight'
import { OpenInEditor } from './open-in-editor'

/** One line of code, with the `marks` laid over its syntax colours. */
export function Tokens({ tokens, marks = [] }: { tokens: Token[]; marks?: Range[] }) {
  const edges = [0, ...marks.flat(), Infinity]

  return edges.slice(1).map((end, index) => {
    const Wrapper = index % 2 === 1 ? 'mark' : Fragment
    return (
      <Wrapper key={index}>
        {slice(tokens, edges[index] ?? 0, end).map(({ text, kind }, key) =>
          kind ? (
            <span key={key} className={`t-${kind}`}>
              {text}
            </span>
          ) : (
            text
          ),
        )}
      </Wrapper>
    )
  })
}

function slice(tokens: Token[], start: number, end: number): Token[] {
  let offset = 0
  return tokens.flatMap(({ text, kind }) => {
    const part = text.slice(Math.max(start - offset, 0), Math.max(end - offset, 0))
    offset += text.length
    return part === '' ? [] : { text: part, kind }
  })
}

type CodeBlockProps = {
  lines: Token[][]
  title?: string
  /** The file that the title opens in an editor, from the workbook's root. */
  file?: string
  /** Where the site shows the whole file. */
  href?: string
  numbered?: boolean
}

export function CodeBlock({ lines, title, file, href, numbered }: CodeBlockProps) {
  const isDiagram = lines.flat().some(({ text }) => text.includes('│'))

  return (
    <figure className="code-block">
      {title && (
        <figcaption>
          {file ? <OpenInEditor file={file}>{title}</OpenInEditor> : title}
          {href && (
            <a href={href} aria-label={`Source of ${title}`}>
              Source
            </a>
          )}
        </figcaption>
      )}
      <pre tabIndex={0} className={numbered ? 'numbered' : isDiagram ? 'diagram' : undefined}>
        <code>
          {lines.map((tokens, index) => (
            <span key={index} className="line" id={numbered ? `L${index + 1}` : undefined}>
              <Tokens tokens={tokens} />
              {'\n'}
            </span>
          ))}
        </code>
      </pre>
      <button type="button" className="copy" data-copy aria-live="polite">
        Copy
      </button>
    </figure>
  )
}
