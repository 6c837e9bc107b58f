import { describeLocator } from './describe-locator'

const MOST_LINES = 24
const LONGEST_LINE = 240
const BEFORE_THE_PLACE = 80
const LINES_AROUND = 2

/** Cuts a long line down to the part around `place`. */
function around(line: string, place = 0): string {
  if (line.length <= LONGEST_LINE) return line
  const start = Math.max(0, Math.min(place - BEFORE_THE_PLACE, line.length - LONGEST_LINE))
  const end = start + LONGEST_LINE
  return `${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`
}

export function shorten(lines: string[]): string {
  return lines
    .slice(0, MOST_LINES)
    .map((line) => around(line))
    .join('\n')
}

/** Where a value has the text or pattern that it should not have, or else first differs. */
function placeOfFault(wanted: string, found: string): number {
  const [, pattern, flags] = /^not \/(.*)\/(\w*)$/.exec(wanted) ?? []
  if (pattern) return found.search(new RegExp(pattern, flags))
  if (wanted.startsWith('not "')) return found.indexOf(wanted.slice(5, -1))
  return wanted.split('').findIndex((character, index) => character !== found[index])
}

/** A diff without the lines that are far from any change. */
function changedLines(diff: string[]): string[] {
  const isNear = (index: number) =>
    diff
      .slice(Math.max(0, index - LINES_AROUND), index + LINES_AROUND + 1)
      .some((line) => /^[-+]/.test(line))
  return diff.flatMap((line, index) => (isNear(index) ? line : isNear(index - 1) ? '  …' : []))
}

/** A short, flat list reads best as two lines. Anything else stays a diff. */
function formatDiff(diff: string[]): string {
  const side = (otherMark: string) =>
    diff
      .filter((line) => !line.startsWith(otherMark))
      .map((line) => line.slice(2).trim())
      .join(' ')
      .replace(/^Array \[ ?(.*?),? ?\]$/, '[$1]')
  const [wanted, found] = [side('+'), side('-')]
  const isShortList = (list: string) => /^\[(?!.*(Array \[|Object \{|@@)).{0,100}\]$/.test(list)

  return isShortList(wanted) && isShortList(found)
    ? `Wanted: ${wanted}\nFound: ${found}`
    : shorten(['- wanted', '+ found', ...changedLines(diff)])
}

function values(report: string): string {
  const lines = report
    .split('\n')
    .filter((line) => line.trim() && !/^(expect\(|Locator:|Timeout:|\s+at )/.test(line))

  const start = lines.findIndex((line) => line.startsWith('+ Received'))
  if (start >= 0) return formatDiff(lines.slice(start + 1))

  const valueOf = (label: string) => new RegExp(`^${label}(.*?): +(.*)`, 'm').exec(report) ?? []
  const [, kind = '', wanted] = valueOf('Expected')
  const [, , found] = valueOf('Received')
  const isPair = lines.filter((line) => /^(Expected|Received)/.test(line)).length === lines.length
  if (wanted === undefined || found === undefined || !isPair || lines.length > 2) {
    return shorten(
      lines.map((line) => line.replace(/^Expected/, 'Wanted').replace(/^Received/, 'Found')),
    )
  }

  const place = placeOfFault(wanted, found)
  const isPart = /substring|pattern|value/.test(kind) && !report.includes('toHaveValue')
  const rule = isPart
    ? wanted.replace(/^(not )?/, (not) => `something ${not ? 'without' : 'with'} `)
    : wanted
  return `Wanted: ${around(rule, place)}\nFound: ${around(found, place)}`
}

/** What a failed `expect` looked at, and the value that differs. */
export function compareValues(message: string): string {
  const [whole = ''] = message.split(/\n+Call [lL]og:/)
  const report = whole.slice(whole.search(/^expect\(/m))
  const locator = /^Locator: +(.*)/m.exec(report)?.[1]
  if (!locator) return values(report)

  const subject = describeLocator(locator)
  if (/element\(s\) not found/.test(report)) return `The page does not have ${subject}.`
  if (locator === "locator('html')" && /^Expected: +(not )?have attribute/m.test(report)) {
    return report.includes('.not.')
      ? 'The page counts as ready, although some of its state is not in yet.'
      : 'The page never became ready: it has crashed, or a part of it is still loading.'
  }
  // Playwright does not name the attribute. On a field, the one that checks ask for is aria-invalid.
  const isMark =
    subject.startsWith('the field') && /toHaveAttribute[^]*^Expected: +"true"/m.test(report)
  const compared = isMark ? 'Wanted: marked as invalid\nFound: not marked' : values(report)
  return `Looked at ${subject}\n${compared}`
}
