import { useMutation, type UseMutationOptions } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { randomUuid } from '@shared/domain/uuid'
import { renderAtOnce } from './late-render'

/** Returns a function that sends a change, and resolves to whether it was stored. */
export function useSave<Answer, Change>(
  mutation: UseMutationOptions<Answer, Error, QueuedChange<Change>>,
) {
  const { mutateAsync } = useMutation(mutation)
  const feature = String(mutation.mutationKey)

  // The key is made once, with the change. Every attempt to send it then has the same one.
  return (change: Change) =>
    renderAtOnce(() => mutateAsync({ key: randomUuid(), feature, change })).then(
      () => true,
      () => false,
    )
}
