import { createContext, use, useState, type ReactNode } from 'react'
import { initialCounter, nextCount, type Operation } from '@shared/domain/counter'

function useCounterState() {
  const [count, setCount] = useState(initialCounter.count)
  const [modifier, setModifier] = useState(initialCounter.modifier)

  function apply(operation: Operation) {
    // An updater gets the latest count. `count` itself is the one from this render.
    setCount((current) => nextCount(current, operation, modifier))
  }

  function reset() {
    setCount(initialCounter.count)
    setModifier(initialCounter.modifier)
  }

  return { count, modifier, apply, setModifier, reset }
}

const CounterContext = createContext<ReturnType<typeof useCounterState> | null>(null)

export function CounterProvider({ children }: { children: ReactNode }) {
  return <CounterContext value={useCounterState()}>{children}</CounterContext>
}

export function useCounter() {
  const counter = use(CounterContext)
  if (!counter) throw new Error('useCounter needs a CounterProvider above it.')
  return counter
}
