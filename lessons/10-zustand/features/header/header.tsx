'use client'

import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useCartStore, useCounterStore, useTodosStore } from '../../store/hooks'

export function Header() {
  // Each selector gives a number, so the header renders only when one of the three changes.
  const count = useCounterStore((state) => state.count)
  const cartUnits = useCartStore((state) => countUnits(state.items))
  const openTodos = useTodosStore((state) => countOpen(state.todos))

  return <HeaderView count={count} cartUnits={cartUnits} openTodos={openTodos} />
}
