import type { Mutation } from '@tanstack/react-query'
import type { Persister } from '@tanstack/react-query-persist-client'
import { createStore, del, get, set } from 'idb-keyval'

const store = createStore('15-offline-minimal', 'state')

const persister: Persister = {
  persistClient: (client) => set('client', client, store),
  restoreClient: () => get('client', store),
  removeClient: () => del('client', store),
}

export const persistOptions = {
  persister,
  // By default everything is deleted after 24 hours, unsent writes included.
  maxAge: Infinity,
  // By default a write is stored only while it is paused, and not while it is being sent.
  dehydrateOptions: {
    shouldDehydrateMutation: ({ state }: Mutation) => state.status === 'pending',
  },
}
