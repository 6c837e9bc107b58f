import fc from 'fast-check'
import { dateToDay, dueDateProblem, formatDueDate } from '@shared/domain/due-date'
import {
  isStoredCart,
  isStoredCounter,
  isStoredModifier,
  isStoredTodos,
} from '@shared/domain/stored'
import { cleanTitle, parseFilter, titleProblem } from '@shared/domain/todos'
import { forAll } from './seeded'

test('spaces, line ends and a byte-order mark around a title make no difference', () => {
  const padding = fc.string({ unit: fc.constantFrom(' ', '\t', '\r', '\n', '\uFEFF', '\u3000') })
  forAll(padding, fc.string({ unit: 'grapheme' }), padding, (before, text, after) => {
    expect(cleanTitle(before + text + after)).toBe(cleanTitle(text))
    expect(cleanTitle(cleanTitle(text))).toBe(cleanTitle(text))
  })
})

test.each([
  ['', 'blank'],
  ['\u200B\u200D', 'blank'],
  ['🌱'.repeat(201), '201 characters'],
  ['a\0', 'not text'],
  ['a\uD800', 'not text'],
])('bad title %# is refused with its cause', (title, cause) =>
  expect(titleProblem(title)).toContain(cause),
)

test('every day from the year 1000 to 9999 is a due date', () => {
  const range = { min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }
  forAll(fc.date(range), (date) => {
    expect(dueDateProblem(dateToDay(date))).toBeNull()
  })
  expect(formatDueDate('2027-03-01')).toBe('Mar 1, 2027')
})

test.each(['2027-02-29', '2027-13-01', '0027-03-01', '20270-03-01', '1/3/2027', ''])(
  '%j is not a due date',
  (day) => {
    expect(dueDateProblem(day)).toContain('YYYY-MM-DD')
  },
)

test('a filter is read in any letter case, and an unknown one means all', () => {
  expect([' Active', 'COMPLETED', 'late', null].map(parseFilter)).toEqual([
    'active',
    'completed',
    'all',
    'all',
  ])
})

test('the checks of stored state answer no to random JSON, and never throw', () => {
  const nearMiss = fc.record({
    ids: fc.array(fc.jsonValue(), { minLength: 1 }),
    entities: fc.object(),
    items: fc.array(fc.jsonValue(), { minLength: 1 }),
  })
  forAll(fc.oneof(fc.jsonValue(), nearMiss), (value) => {
    const checks = [isStoredCounter, isStoredModifier, isStoredCart, isStoredTodos]
    expect(checks.map((check) => check(value))).toEqual([false, false, false, false])
  })
})
