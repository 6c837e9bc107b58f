import fc from 'fast-check'
import {
  MAX_COUNT,
  modifierProblem,
  nextCount,
  operationProblem,
  OPERATIONS,
  parseCount,
} from '@shared/domain/counter'
import { parseNumber } from '@shared/domain/numbers'
import { forAll } from './seeded'

const step = fc.tuple(fc.constantFrom(...OPERATIONS), fc.integer({ min: 0, max: 20 }))

test('no sequence of operations leaves the limits or prints as anything but a short decimal', () => {
  forAll(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
    steps.reduce((count, [operation, modifier]) => {
      const next = nextCount(count, operation, modifier)
      expect(Math.abs(next)).toBeLessThanOrEqual(MAX_COUNT)
      expect(String(next)).toMatch(/^-?\d+(\.\d{1,6})?$/)
      expect(next).not.toBe(-0)
      return next
    }, 0)
  })
})

test('a billion is allowed either way, and one more is not', () => {
  expect(nextCount(999_999_999, 'add', 1)).toBe(1e9)
  expect(nextCount(1e9, 'add', 1)).toBe(1e9)
  expect(operationProblem(-1e9, 'subtract', 1)).toContain('billion')
  expect(operationProblem(0, 'divide', 0)).toContain('zero')
})

test.each([
  ['7', 7],
  [' 07 ', 7],
  ['１２', 12],
  ['\uFEFF3\r\n', 3],
  ['2.0', 2],
])('%j is read as %d', (typed, value) => {
  expect(parseNumber(typed)).toBe(value)
})

test.each(['', ' ', '0x10', '1,5', '1.5', '-1', '21', 'Infinity'])('%j is no modifier', (typed) => {
  expect(modifierProblem(parseNumber(typed))).toContain('0 to 20')
})

test('a count is read from text as a result is rounded, and anything else is refused', () => {
  const counts = ['-3.5', ' 7 ', '1e9', '0.12345678', '-0'].map(parseCount)
  expect(counts).toEqual([-3.5, 7, MAX_COUNT, 0.123457, 0])
  const refused = ['', '9abc', '1,5', '1000000001', '-2e9', '1e999', 'NaN', 'Infinity']
  expect(refused.map(parseCount)).toEqual(refused.map(() => null))
})
