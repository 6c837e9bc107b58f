'use client'

import Link from 'next/link'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useAppSelector } from '../../store/hooks'
import { selectCartUnits } from '../cart/cart-slice'
import { selectCount } from '../counter/counter-slice'
import { selectOpenCount } from '../todos/todos-slice'

export function Header() {
  // Each selector gives a number, so the header renders only when one of the three changes.
  const count = useAppSelector(selectCount)
  const cartUnits = useAppSelector(selectCartUnits)
  const openTodos = useAppSelector(selectOpenCount)

  return (
    <HeaderView count={count} cartUnits={cartUnits} openTodos={openTodos}>
      <Link className="button" href="/search">
        Search
      </Link>
    </HeaderView>
  )
}
