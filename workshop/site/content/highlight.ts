import path from 'node:path'
import type { HighlighterCore } from 'shiki/core'
import { splitLines } from '../../catalogue/app-files'

/** `kind` names one of the colours in styles/code.css. */
export type Token = { text: string; kind?: string }

const ALIASES: Record<string, string> = {
  mjs: 'js',
  cjs: 'js',
  mts: 'ts',
  cts: 'ts',
  env: 'dotenv',
}
const CACHED_TEXTS = 500
/** Colouring blocks the server, so a very long file stays plain. */
const LONGEST_COLOURED = 100_000

const cache = new Map<string, Token[][]>()
let loading: Promise<HighlighterCore> | undefined

export function languageOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase()
}

/** The text as lines of coloured tokens. Shiki and each grammar load when they are first needed. */
export async function highlight(text: string, language: string): Promise<Token[][]> {
  const key = `${language}\n${text}`
  const lines = cache.get(key) ?? (await tokenize(text, ALIASES[language] ?? language))

  cache.delete(key)
  cache.set(key, lines)
  const [oldest] = cache.keys()
  if (oldest && cache.size > CACHED_TEXTS) cache.delete(oldest)
  return lines
}

async function tokenize(text: string, lang: string): Promise<Token[][]> {
  const { bundledLanguages } = await import('shiki/langs')
  const grammar = Object.entries(bundledLanguages).find(([name]) => name === lang)?.[1]
  if (!grammar || text.length > LONGEST_COLOURED) return splitLines(text).map((text) => [{ text }])

  const highlighter = await (loading ??= loadHighlighter())
  if (!highlighter.getLoadedLanguages().includes(lang)) await highlighter.loadLanguage(grammar)

  // With a time limit, a busy machine would leave lines half coloured, and the cache would keep them.
  const options = {
    lang,
    theme: 'css-variables',
    tokenizeTimeLimit: 0,
    tokenizeMaxLineLength: 2000,
  }
  return highlighter.codeToTokensBase(text.replace(/\n$/, ''), options).map((line) =>
    line.map(({ content, color }) => ({
      text: content,
      kind: /token-([a-z]+)/.exec(color ?? '')?.[1],
    })),
  )
}

async function loadHighlighter(): Promise<HighlighterCore> {
  const { createCssVariablesTheme, createHighlighterCore } = await import('shiki/core')
  const { createOnigurumaEngine } = await import('shiki/engine/oniguruma')
  return createHighlighterCore({
    themes: [createCssVariablesTheme()],
    langs: [],
    engine: createOnigurumaEngine(import('shiki/wasm')),
  })
}
