import type { MarkedToken, Token } from 'marked'
import { createIds } from '../content/heading-ids'

/** A heading, and what stands between it and the next. The document's title has no id. */
export type Section = { heading: string; id?: string; blocks: MarkedToken[] }

export async function readSections(markdown: string): Promise<Section[]> {
  const { Lexer, Parser, TextRenderer } = await import('marked')
  const nextId = createIds()
  const sections: Section[] = [{ heading: '', blocks: [] }]

  for (const token of known(Lexer.lex(markdown))) {
    if (token.type !== 'heading') {
      sections.at(-1)?.blocks.push(token)
      continue
    }
    const id = nextId(new Parser().parseInline(token.tokens, new TextRenderer()))
    const heading = proseOf(token.tokens)
    if (token.depth === 1 && sections.length === 1) sections[0] = { heading, blocks: [] }
    else sections.push({ heading, id, blocks: [] })
  }
  return sections
}

/** The words that a reader sees, without the blocks of code. */
export function proseOf(tokens: Token[]): string {
  return known(tokens).map(wordsOf).join('').replace(/\s+/g, ' ').trim()
}

function wordsOf(token: MarkedToken): string {
  const all = (tokens: Token[]) => known(tokens).map(wordsOf).join('')
  switch (token.type) {
    case 'code':
    case 'html':
    case 'space':
    case 'br':
      return ' '
    case 'list':
      return token.items.map(({ tokens }) => `${all(tokens)} `).join('')
    case 'table':
      return token.rows.flatMap((row) => row.map(({ tokens }) => `${all(tokens)} · `)).join('')
    default:
      if ('tokens' in token && token.tokens) return all(token.tokens)
      return 'text' in token ? token.text : ''
  }
}

/** The blocks of code, also those in a list's steps. A diagram's source is not shown, so it is left out. */
export function codeOf(tokens: Token[]): string {
  return known(tokens)
    .flatMap((token) => {
      if (token.type === 'list') return token.items.map(({ tokens }) => codeOf(tokens))
      return token.type === 'code' && token.lang !== 'mermaid' ? token.text : []
    })
    .join('\n')
}

/** Marked's type also allows for extensions' tokens, and the site uses no extension. */
const known = (tokens: Token[]) => tokens as MarkedToken[]
