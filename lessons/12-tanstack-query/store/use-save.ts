import { useMutation, type UseMutationOptions } from '@tanstack/react-query'
import { renderAtOnce } from './late-render'

/** Returns a function that sends a change, and resolves to whether it was stored. */
export function useSave<Answer, Change>(mutation: UseMutationOptions<Answer, Error, Change>) {
  const { mutateAsync } = useMutation(mutation)

  return (change: Change) =>
    renderAtOnce(() => mutateAsync(change)).then(
      () => true,
      () => false,
    )
}
