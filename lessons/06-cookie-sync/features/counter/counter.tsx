'use client'

import { CounterView } from '@shared/ui/counter/counter-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { counterReset, operationApplied, selectCount } from './counter-slice'
import { modifierChanged, selectModifier } from './modifier-slice'

export function Counter() {
  const count = useAppSelector(selectCount)
  const modifier = useAppSelector(selectModifier)
  const dispatch = useAppDispatch()

  return (
    <CounterView
      count={count}
      modifier={modifier}
      onOperation={(operation) => dispatch(operationApplied({ operation, modifier }))}
      onModifierChange={(modifier) => dispatch(modifierChanged(modifier))}
      onReset={() => dispatch(counterReset())}
    />
  )
}
