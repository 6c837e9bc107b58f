'use client'

import Link from 'next/link'
import { NO_SUCH_TODO } from '../../domain/todos'
import { useLinkTo } from '../hooks/use-link-to'

export function NoSuchTodo() {
  const linkTo = useLinkTo()

  return (
    <div className="placeholder">
      <p>{NO_SUCH_TODO}</p>
      <Link {...linkTo('/todos')}>Back to the list</Link>
    </div>
  )
}
