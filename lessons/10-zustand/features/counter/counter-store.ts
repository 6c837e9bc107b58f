import { createStore } from 'zustand'
import { devtools, persist } from 'zustand/middleware'
import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { isStoredCounterState } from '@shared/domain/stored'
import { persisted } from '../../store/persisted'

type CounterStore = CounterState & {
  apply: (operation: Operation) => void
  setModifier: (modifier: number) => void
  reset: () => void
}

export function makeCounterStore() {
  return createStore<CounterStore>()(
    devtools(
      persist(
        (set) => ({
          ...initialCounter,
          // `set` merges its result into the state. Its third argument names the change in DevTools.
          apply: (operation) =>
            set(
              ({ count, modifier }) => ({ count: nextCount(count, operation, modifier) }),
              undefined,
              'counter/operationApplied',
            ),
          setModifier: (modifier) => set({ modifier }, undefined, 'counter/modifierChanged'),
          reset: () => set(initialCounter, undefined, 'counter/counterReset'),
        }),
        persisted('counter', {
          version: 1,
          partialize: ({ count, modifier }) => ({ count, modifier }),
          isValid: isStoredCounterState,
        }),
      ),
      { name: 'counter' },
    ),
  )
}
