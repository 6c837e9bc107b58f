import { UserError } from '../system/errors'
import { CAPABILITIES, type Lesson } from './lessons'

export const GUIDE = 'WORKSHOP.md'

const START = '<!-- capabilities:start (written by `npm run table`) -->'
const END = '<!-- capabilities:end -->'

/** Its columns are padded as Prettier pads them, so that formatting the guide changes nothing. */
function capabilityTable(lessons: Lesson[]): string {
  const columns = [
    ['Capability', ...CAPABILITIES.map(({ label }) => label)],
    ...lessons.map(({ id, capabilities }) => [
      id,
      ...CAPABILITIES.map(({ key }) => (capabilities[key] ? '**yes**' : 'no')),
    ]),
  ].map(([heading = '', ...cells]) => {
    const width = Math.max(3, heading.length, ...cells.map((cell) => cell.length))
    return [heading, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width))
  })

  const row = (index: number) => `| ${columns.map((column) => column[index]).join(' | ')} |`
  return Array.from({ length: CAPABILITIES.length + 2 }, (_, index) => row(index)).join('\n')
}

/** The guide's text, with the table of these lessons between its two markers. */
export function withCapabilityTable(guide: string, lessons: Lesson[]): string {
  const start = guide.indexOf(START)
  const end = guide.indexOf(END, start)
  if (start === -1 || end === -1) {
    throw new UserError(`${GUIDE} needs these two lines around its table:\n${START}\n${END}`)
  }
  return `${guide.slice(0, start)}${START}\n\n${capabilityTable(lessons)}\n\n${guide.slice(end)}`
}
