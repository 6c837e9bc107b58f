import { useEffect, useEffectEvent, useState } from 'react'
import type { Todo } from '@shared/domain/todos'

/** Keeps a todo that is deleted elsewhere once its form has been typed into, and so the form too. */
export function useKeptWhileTyping(todo: Todo | null) {
  const [kept, setKept] = useState<Todo | null>(null)
  const keep = useEffectEvent(() => todo && setKept(todo))

  useEffect(() => {
    const onInput = () => keep()
    addEventListener('input', onInput)
    return () => {
      removeEventListener('input', onInput)
      setKept(null)
    }
  }, [])

  return todo ?? kept
}
