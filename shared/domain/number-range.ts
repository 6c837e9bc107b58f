// Apart from numbers.ts, so that a page with no number field does not download the code that reads one.

export function isWholeNumberBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max
}
