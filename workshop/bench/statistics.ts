/** The median of `runs` samples. The middle half of them lie from `low` to `high`. */
export type Figure = { median: number; low: number; high: number; runs: number }

/** Interpolates between the two nearest samples, as spreadsheets do. */
function quantile(sorted: number[], share: number): number {
  const place = (sorted.length - 1) * share
  const below = sorted[Math.floor(place)] ?? NaN
  const above = sorted[Math.ceil(place)] ?? NaN
  return Number((below + (above - below) * (place % 1)).toFixed(3))
}

export function summarise(samples: number[]): Figure {
  if (samples.length === 0 || !samples.every(Number.isFinite)) {
    throw new Error(`These samples have no median: [${samples.join(', ')}].`)
  }
  const sorted = samples.toSorted((a, b) => a - b)
  return {
    median: quantile(sorted, 0.5),
    low: quantile(sorted, 0.25),
    high: quantile(sorted, 0.75),
    runs: samples.length,
  }
}

/**
 * Repeats the items for each round, rotated by one each time. A busy period on the machine then
 * affects all of them alike, and none is always first.
 */
export function interleave<Item>(items: Item[], rounds: number): Item[] {
  return Array.from({ length: rounds }, (_, round) => {
    const first = round % items.length
    return [...items.slice(first), ...items.slice(0, first)]
  }).flat()
}

/**
 * Deals the items out to the rounds, `perRound` to each. A round takes more if that is needed for
 * every item to have a turn, and never takes one item twice.
 */
export function spread<Item>(items: Item[], rounds: number, perRound: number): Item[][] {
  const turns = Math.max(items.length, rounds * Math.min(items.length, perRound))
  const inTurn = Array.from({ length: Math.ceil(turns / items.length) }, () => items).flat()
  const startOf = (round: number) => Math.floor((round * turns) / rounds)
  return Array.from({ length: rounds }, (_, round) =>
    inTurn.slice(startOf(round), startOf(round + 1)),
  )
}

/** The rounds of a timing that is slow to repeat. */
export const halfOf = (repeats: number) => Math.ceil(repeats / 2)

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
