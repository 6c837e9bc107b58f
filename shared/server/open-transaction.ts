import { AsyncLocalStorage } from 'node:async_hooks'
import type { Transaction } from './database'

/** A transaction that holds this owner's lock. `writeAs` joins it, and does not open its own. */
export const openTransaction = new AsyncLocalStorage<{ owner: string; tx: Transaction }>()
