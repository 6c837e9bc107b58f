import { useQueryStates } from 'nuqs'
import { nextCount, type Operation } from '@shared/domain/counter'
import { counterParams } from '../../address/search-params'

// There is no provider: every component that calls this reads the same address.
export function useCounter() {
  const [{ count, modifier }, setCounter] = useQueryStates(counterParams)

  function apply(operation: Operation) {
    // An updater gets the latest count. `count` itself is the one from this render.
    setCounter((current) => ({ count: nextCount(current.count, operation, current.modifier) }))
  }

  function setModifier(modifier: number) {
    setCounter({ modifier })
  }

  function reset() {
    // Null takes both keys out of the address, which leaves their defaults.
    setCounter(null)
  }

  return { count, modifier, apply, setModifier, reset }
}
