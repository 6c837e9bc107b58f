import fc from 'fast-check'

/** Checks a property on the same inputs in every run. */
export function forAll(...property) {
  fc.assert(fc.property(...property), { seed: 20270301, numRuns: 300 })
}
