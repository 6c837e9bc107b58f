'use client'

import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useCart } from '../cart/cart-provider'
import { useCounter } from '../counter/counter-provider'
import { useTodos } from '../todos/todos-provider'
import { Undo } from '../todos/undo'

export function Header() {
  const { count } = useCounter()
  const items = useCart()
  const todos = useTodos()

  return (
    <HeaderView count={count} cartUnits={countUnits(items)} openTodos={countOpen(todos)}>
      <Undo />
    </HeaderView>
  )
}
