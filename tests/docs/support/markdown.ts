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

/** Each fenced block, with the file that its `title="…"` names. */
export function codeBlocks(text) {
  return findTokens(text, 'code').map(({ lang = '', text }) => ({
    language: lang.split(/\s/)[0],
    title: /title="([^"]+)"/.exec(lang)?.[1],
    lines: text.split('\n'),
  }))
}

/** The path from the root that `target` means in the file `document`. */
export function resolveFrom(document, target) {
  const folder = target.startsWith('/') ? '.' : path.posix.dirname(document)
  return path.posix.join(folder, target).replace(/\/$/, '')
}
