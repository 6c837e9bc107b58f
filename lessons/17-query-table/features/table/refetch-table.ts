import type { QueryClient } from '@tanstack/react-query'

/** Any write to the todos, from any page, can move rows between the table's pages. */
export function refetchTableAfterWrites(client: QueryClient) {
  async function refetch() {
    // A read that is under way may have missed the write, and would then count as fresh.
    await client.cancelQueries({ queryKey: ['table'] })
    // This fetches the page on the screen, and only marks the others as stale.
    await client.invalidateQueries({ queryKey: ['table'] })
  }

  // These apply to every mutation whose key starts with 'todos'.
  client.setMutationDefaults(['todos'], {
    // The mutation stays pending until this resolves, so its optimistic rows last until the new ones.
    onSuccess: refetch,
    // A failed write may have been stored all the same.
    onError: () => void refetch(),
  })
}
