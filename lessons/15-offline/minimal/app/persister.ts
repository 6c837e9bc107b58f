import type { Persister } from '@tanstack/react-query-persist-client'
import { createStore, del, get, set } from 'idb-keyval'

const store = createStore('15-offline-minimal', 'state')

export const persister: Persister = {
  persistClient: (client) => set('client', client, store),
  restoreClient: () => get('client', store),
  removeClient: () => del('client', store),
}
