import type { Operation } from '@shared/domain/counter'

// TODO 3. Read both values from the address, and write the three functions. `nextCount` from
// '@shared/domain/counter' does the arithmetic.
export function useCounter() {
  function apply(_operation: Operation) {}

  function setModifier(_modifier: number) {}

  function reset() {}

  return { count: 0, modifier: 1, apply, setModifier, reset }
}
