import { parseNumber, parseWholeNumber } from '@shared/domain/numbers'

test.each([
  [' 07 ', 7],
  ['+7', 7],
  ['-0', 0],
  ['2.00', 2],
  ['＋１２', 12],
  ['\u200F١٢', 12],
  ['\uFEFF3\r\n', 3],
])('%j is the whole number %d', (typed, value) => {
  expect(parseWholeNumber(typed)).toBe(value)
})

test('the digits of every decimal script that Intl knows are read', () => {
  const written = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) =>
      (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false }),
    )
    .filter((text) => /^\p{Nd}+$/u.test(text))
  expect(written.length).toBeGreaterThan(50)
  expect(written.filter((text) => parseWholeNumber(text) !== 1234567890)).toEqual([])
})

test.each(['', '1,5', '1.5', '1.', '1.000', '1 5', '1e1', '0x10', '1²', '①', '½', '5-', '١٫٥'])(
  '%j is not read as some whole number',
  (typed) => expect(parseWholeNumber(typed)).toBeNaN(),
)

test('a number in a URL may have an exponent, but a superscript is no digit', () => {
  expect(['1e1', '1²'].map(parseNumber)).toEqual([10, NaN])
})
