import { readList, writeList } from './storage'

// The guest's cookie is HttpOnly, so the API names the owner in a header. Each write carries that
// name, and is never stored for someone else.

let owner: string | undefined

export const currentOwner = () => owner

export function rememberOwner(name: string | null) {
  if (!name || name === owner) return
  owner = name
  void writeList('owner', [name])
}

/** For a page that opens offline. */
export async function restoreOwner() {
  const [stored] = await readList('owner', (name) => typeof name === 'string')
  owner ??= stored
}
