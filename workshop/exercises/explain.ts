import { stripVTControlCharacters } from 'node:util'
import type { TestError } from './check-run'
import { compareValues, shorten } from './compare-values'
import { describeLocator } from './describe-locator'
import { shown } from './playground'
import type { Failure } from './results'

const CONSOLE = 'The browser’s console should be clean'

const textOf = ({ message }: TestError) => stripVTControlCharacters(message).replace(/^Error: /, '')

function consoleLines(text: string): string {
  const lines = text.split('\n').filter((line) => /^\+ {3}"/.test(line))
  return shorten([...new Set(lines)].map((line) => line.replace(/^\+ +"|",$/g, '')))
}

function whatHappened(text: string): string {
  if (text.startsWith(CONSOLE)) return consoleLines(text)
  if (/^expect\(/m.test(text)) return compareValues(text)

  const awaited = /Timeout \d+ms exceeded[^]*?waiting for (.*)/.exec(text)?.[1]
  if (awaited) return `The check waited in vain to use ${describeLocator(awaited)}.`
  return shorten(text.split(/\n+Call log:/)[0]?.split('\n') ?? [])
}

/** Turns Playwright's errors for one test into what was expected and what happened. */
export function explain(errors: TestError[], fallback: string): Failure {
  const [first = { message: 'The test ended with no reason given.' }, ...others] = errors
  const text = textOf(first)
  // The message that a check gives to `expect` comes before Playwright's own. `poll` gives it twice.
  const ownWords = /^(?!expect\()(.+)\n\n(?:\1\n\n)?expect\(/.exec(text)?.[1]
  const logged = others.map(textOf).find((other) => other.startsWith(CONSOLE))
  const { location } = first

  return {
    expected: ownWords ?? fallback,
    happened:
      whatHappened(text) + (logged ? `\nThe browser’s console said:\n${consoleLines(logged)}` : ''),
    where:
      location && !text.startsWith(CONSOLE)
        ? `${shown(location.file)}:${location.line}`
        : undefined,
  }
}
