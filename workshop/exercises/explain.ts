import { stripVTControlCharacters } from 'node:util'
import type { TestError } from './check-run'
import { shown } from './playground'
import type { Failure } from './results'

const CONSOLE = 'The browser’s console should be clean'
const MOST_LINES = 24
const LONGEST_LINE = 240

const textOf = ({ message }: TestError) => stripVTControlCharacters(message).replace(/^Error: /, '')

function shorten(lines: string[]): string {
  const cut = (line: string) =>
    line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line
  return lines.slice(0, MOST_LINES).map(cut).join('\n')
}

/** The expected and received values of a failed `expect`, without Playwright's call log. */
function comparison(text: string): string {
  const [report = ''] = text.split(/\n+Call [lL]og:/)
  const locator = /^Locator: +(.*)/m.exec(report)?.[1]
  if (/element\(s\) not found/.test(report)) return `The page has nothing that matches ${locator}.`

  const lines = report
    .slice(report.search(/^expect\(/m))
    .split('\n')
    .filter((line) => line.trim() && !/^(expect\(|Locator:|Timeout:|\s+at )/.test(line))
    .map((line) =>
      line
        .replace(/^Expected/, 'Wanted')
        .replace(/^Received/, 'Found')
        .replace(/^- Expected.*/, '- wanted')
        .replace(/^\+ Received.*/, '+ found'),
    )
  return shorten(lines)
}

function consoleLines(text: string): string {
  const lines = text.split('\n').filter((line) => /^\+ {3}"/.test(line))
  return shorten([...new Set(lines)].map((line) => line.replace(/^\+ +"|",$/g, '')))
}

function whatHappened(text: string): string {
  if (text.startsWith(CONSOLE)) return consoleLines(text)
  if (/^expect\(/m.test(text)) return comparison(text)

  const awaited = /Timeout \d+ms exceeded[^]*?waiting for (.*)/.exec(text)?.[1]
  if (awaited) return `The check waited in vain to use ${awaited}.`
  return shorten(text.split(/\n+Call log:/)[0]?.split('\n') ?? [])
}

/** Turns Playwright's errors for one test into what was expected and what happened. */
export function explain(errors: TestError[], fallback: string): Failure {
  const [first = { message: 'The test ended with no reason given.' }, ...others] = errors
  const text = textOf(first)
  // The message that a check gives to `expect` comes before Playwright's own.
  const ownWords = /^(?!expect\()(.+)\n\nexpect\(/.exec(text)?.[1]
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
