'use client'

import { HeaderView } from '@shared/ui/frame/header-view'
import { useAppSelector } from '../../store/hooks'
import { selectCartUnits } from '../cart/cart-slice'
import { useCounter } from '../counter/counter-provider'
import { selectOpenCount } from '../todos/todos-slice'

export function Header() {
  const { count } = useCounter()
  const cartUnits = useAppSelector(selectCartUnits)
  const openTodos = useAppSelector(selectOpenCount)

  return <HeaderView count={count} cartUnits={cartUnits} openTodos={openTodos} />
}
