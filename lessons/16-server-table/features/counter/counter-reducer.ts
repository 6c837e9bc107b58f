import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'

export type CounterAction =
  | { type: 'operationApplied'; operation: Operation }
  | { type: 'modifierChanged'; modifier: number }
  | { type: 'counterReset' }

// There is no default case: with the return type given, a forgotten action is a type error.
export function counterReducer(counter: CounterState, action: CounterAction): CounterState {
  switch (action.type) {
    case 'operationApplied':
      return { ...counter, count: nextCount(counter.count, action.operation, counter.modifier) }
    case 'modifierChanged':
      return { ...counter, modifier: action.modifier }
    case 'counterReset':
      return initialCounter
  }
}
