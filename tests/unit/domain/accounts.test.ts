import fc from 'fast-check'
import { z } from 'zod'
import {
  addressProblem,
  cleanAddress,
  passwordProblem,
  safeReturnPath,
  secondsToWait,
} from '@shared/domain/accounts'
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

test.each([
  [" O'Brien@Example.com\r\n", "o'brien@example.com"],
  ['\uFEFFfirst.last+tag@mail.example.com', 'first.last+tag@mail.example.com'],
  ['post@BÜCHER.example', 'post@xn--bcher-kva.example'],
  ['post@bu\u0308cher.example', 'post@xn--bcher-kva.example'],
  ['post@例え。example', 'post@xn--r8jz45g.example'],
])('the address %j is accepted as %s', (typed, stored) => {
  expect(cleanAddress(typed)).toBe(stored)
  expect(addressProblem(stored)).toBeNull()
})

test.each([
  ['r&d@example.com', 'cannot take “&” before the @'],
  ['josé@example.com', 'cannot take “é” before the @'],
  ['o’brien@example.com', 'cannot take “’” before the @'],
  ['"two words"@example.com', 'cannot take “"” before the @'],
  ["james'@example.com", 'cannot take an apostrophe just before the @'],
  ['post@пример.рф', 'cannot take an ending'],
  ['post@[192.0.2.1]', 'cannot take an IP address'],
  ['a..b@example.com', 'after another dot'],
  ['post@example', 'needs a full domain'],
  ['post@bücher.example/path', 'needs a full domain'],
  [`${'a'.repeat(243)}@example.com`, 'has 255 characters'],
  ['nobody', 'Enter an email address'],
])('the address %s is refused with its cause', (typed, cause) => {
  expect(addressProblem(cleanAddress(typed))).toContain(cause)
})

test('an address is accepted exactly when Better Auth’s own rule accepts it', () => {
  const text = fc.string({ unit: fc.constantFrom(...`aab1..-_+'&é @`), maxLength: 4 })
  forAll(fc.tuple(text, text, fc.constantFrom('', '.com', '.c', '.c0m')), ([name, host, end]) => {
    for (const address of [`${name}@${host}${end}`, `${name}@a.com`, `a@${host}${end}`]) {
      expect(addressProblem(address) === null).toBe(z.email().safeParse(address).success)
    }
  })
})

test('a password’s length counts an emoji once', () => {
  const refused = [7, 8, 128, 129].map((length) => Boolean(passwordProblem('🌱'.repeat(length))))
  expect(refused).toEqual([true, false, false, true])
})
