import { expect, test } from '@playwright/test'
import { interleave, spread, summarise } from '../../workshop/bench/statistics'

test('a figure is the median and the middle half, whatever one stray run says', () => {
  expect(summarise([9, 1000, 10, 8, 11])).toEqual({ median: 10, low: 9, high: 11, runs: 5 })
  expect(summarise([4, 1, 3, 2])).toEqual({ median: 2.5, low: 1.75, high: 3.25, runs: 4 })
  expect(summarise([7])).toEqual({ median: 7, low: 7, high: 7, runs: 1 })
})

test('a failed timing is an error, not a figure', () => {
  expect(() => summarise([])).toThrow('no median')
  expect(() => summarise([1, NaN])).toThrow('no median')
})

test('each round has every item once, and another one goes first', () => {
  expect(interleave(['a', 'b', 'c'], 4).join('')).toBe('abcbcacababc')
  expect(interleave([], 2)).toEqual([])
})

test('items are spread so that each has a turn, and no round has one twice', () => {
  const rounds = (items, count) => spread([...items], count, 3).map((round) => round.join(''))
  expect(rounds('abcdef', 2)).toEqual(['abc', 'def'])
  expect(rounds('abcde', 1)).toEqual(['abcde'])
  expect(rounds('abcd', 2)).toEqual(['abc', 'dab'])
  expect(rounds('a', 3)).toEqual(['a', 'a', 'a'])
})
