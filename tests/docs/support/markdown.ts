import path from 'node:path'
import { marked } from 'marked'

/** The tokens of these types, at any depth, in order. */
export function findTokens(text, ...types) {
  const found = []
  marked.walkTokens(marked.lexer(text), (token) => {
    if (types.includes(token.type)) found.push(token)
  })
  return found
}

/** Each fenced block, with the file that it quotes (`title="…"`) or changes (`edits="…"`). */
export function codeBlocks(text) {
  return findTokens(text, 'code').map(({ lang = '', text }) => ({
    language: lang.split(/\s/)[0],
    title: /title="([^"]+)"/.exec(lang)?.[1],
    edits: /edits="([^"]+)"/.exec(lang)?.[1],
    lines: text.split('\n'),
  }))
}

/** The Markdown between a `##` heading and the next. */
export function section(text, heading) {
  const tokens = marked.lexer(text)
  const isSection = ({ type, depth }) => type === 'heading' && depth === 2
  const start = tokens.findIndex((token) => isSection(token) && token.text === heading)
  if (start === -1) return ''

  const end = tokens.findIndex((token, at) => at > start && isSection(token))
  const body = tokens.slice(start + 1, end === -1 ? undefined : end)
  return body.map(({ raw }) => raw).join('')
}

/** The path from the root that `target` means in the file `document`. */
export function resolveFrom(document, target) {
  const folder = target.startsWith('/') ? '.' : path.posix.dirname(document)
  return path.posix.join(folder, target).replace(/\/$/, '')
}
