import { useQueryStates } from 'nuqs'
import { useState } from 'react'
import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { counterParams } from '../../address/search-params'

// The state is in `useState`. The address gives its first value, and gets a copy of each change.
export function useCounter() {
  const [inAddress, copyToAddress] = useQueryStates(counterParams)
  const [{ count, modifier }, setCounter] = useState(inAddress)

  function change(counter: CounterState) {
    setCounter(counter)
    copyToAddress(counter)
  }

  return {
    count,
    modifier,
    apply: (operation: Operation) =>
      change({ count: nextCount(count, operation, modifier), modifier }),
    setModifier: (modifier: number) => change({ count, modifier }),
    reset: () => change(initialCounter),
  }
}
