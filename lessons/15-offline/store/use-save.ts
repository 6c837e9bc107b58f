import { useMutation, type UseMutationOptions } from '@tanstack/react-query'
import { useReducer } from 'react'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { randomUuid } from '@shared/domain/uuid'
import { currentOwner } from './owner'
import { RequestError } from './request'

/** Returns a function that sends a change, and resolves to false if it fails. */
export function useSave<Answer, Change>(
  mutation: UseMutationOptions<Answer, Error, QueuedChange<Change>>,
) {
  const { mutateAsync } = useMutation(mutation)
  const feature = String(mutation.mutationKey)
  // TanStack Query notifies React in a timer, but a controlled input needs its new value before
  // the next click or key. A render reads the pending mutations at once.
  const [, rerender] = useReducer((renders) => renders + 1, 0)

  return (change: Change) => {
    rerender()
    // The key is made once, with the change. Every attempt to send it then has the same one.
    return mutateAsync({ key: randomUuid(), feature, change, owner: currentOwner() }).then(
      () => true,
      // On false a view gives back the typed text, which nobody wants after a Discard.
      (error) => error instanceof RequestError && error.outcome === 'discarded',
    )
  }
}
