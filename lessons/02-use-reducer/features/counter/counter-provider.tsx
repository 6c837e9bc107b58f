import { createContext, use, useReducer, type Dispatch, type ReactNode } from 'react'
import { initialCounter, type CounterState } from '@shared/domain/counter'
import { counterReducer, type CounterAction } from './counter-reducer'

// `dispatch` never changes. In a context of its own, it lets a component that only sends actions
// skip rendering when the state changes.
const CounterContext = createContext<CounterState | null>(null)
const CounterDispatchContext = createContext<Dispatch<CounterAction> | null>(null)

export function CounterProvider({ children }: { children: ReactNode }) {
  const [counter, dispatch] = useReducer(counterReducer, initialCounter)

  return (
    <CounterContext value={counter}>
      <CounterDispatchContext value={dispatch}>{children}</CounterDispatchContext>
    </CounterContext>
  )
}

export function useCounter() {
  const counter = use(CounterContext)
  if (!counter) throw new Error('useCounter needs a CounterProvider above it.')
  return counter
}

export function useCounterDispatch() {
  const dispatch = use(CounterDispatchContext)
  if (!dispatch) throw new Error('useCounterDispatch needs a CounterProvider above it.')
  return dispatch
}
