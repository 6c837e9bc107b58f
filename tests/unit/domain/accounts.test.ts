import fc from 'fast-check'
import { safeReturnPath, secondsToWait } from '@shared/domain/accounts'
import { forAll } from './seeded'

test('a return path never leaves the site', () => {
  const piece = fc.constantFrom(
    '/',
    '\\',
    '\t',
    '\n',
    '.',
    '..',
    '@',
    ':',
    'https:',
    'other.invalid',
    '%2f',
  )
  forAll(fc.string({ unit: piece }), (text) => {
    for (const next of [text, `/${text}`]) {
      expect(new URL(safeReturnPath(next), 'https://site.invalid').host).toBe('site.invalid')
    }
  })
  expect(safeReturnPath('/todos?filter=active')).toBe('/todos?filter=active')
  expect(safeReturnPath(['/a', '/b'])).toBe('/account')
})

test('five attempts are free, and then the wait doubles up to a quarter of an hour', () => {
  expect([4, 5, 6, 7, 50].map(secondsToWait)).toEqual([0, 30, 60, 120, 900])
})
