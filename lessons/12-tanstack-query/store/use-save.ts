import { useMutation, type UseMutationOptions } from '@tanstack/react-query'
import { useReducer } from 'react'

/** Returns a function that sends a change, and resolves to whether it was stored. */
export function useSave<Answer, Change>(mutation: UseMutationOptions<Answer, Error, Change>) {
  const { mutateAsync } = useMutation(mutation)
  // TanStack Query notifies React in a timer, but a controlled input needs its new value before
  // the next click or key. A render reads the pending mutations at once.
  const [, rerender] = useReducer((renders) => renders + 1, 0)

  return (change: Change) => {
    rerender()
    return mutateAsync(change).then(
      () => true,
      () => false,
    )
  }
}
