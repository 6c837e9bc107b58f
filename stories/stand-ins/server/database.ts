import type { CartItem } from '@shared/domain/cart'
import { initialCounter, type CounterState } from '@shared/domain/counter'
import { Refusal } from '@shared/domain/refusal'
import type { Todo } from '@shared/domain/todos'
import type { Answer } from '@shared/server/idempotency'
import { SAVE_FAILED } from '../../support/samples'

export const DATABASE_IS_DOWN = SAVE_FAILED
export const FAILURES = ['none', 'writes', 'everything', 'connection'] as const

export type Conditions = { delay: number; failure: (typeof FAILURES)[number] }
export type Rows = { counter: CounterState; items: CartItem[]; todos: Todo[] }
export type User = { id: string; email: string; password: string }

/** One story's data, in memory. */
class Database {
  conditions: Conditions = { delay: 0, failure: 'none' }
  /** Writes wait for this, and fail if it gives false. */
  permission = Promise.resolve(true)
  users: User[] = []
  signedIn: User | null = null
  notice = ''
  /** The answer to each write that had an idempotency key. */
  answers = new Map<string, Promise<Answer>>()
  private rows = new Map<string, Rows>()

  rowsOf(owner: string) {
    const rows = this.rows.get(owner) ?? { counter: initialCounter, items: [], todos: [] }
    this.rows.set(owner, rows)
    return rows
  }

  async read<T>(owner: string, work: (rows: Rows) => T) {
    await new Promise((resolve) => setTimeout(resolve, this.conditions.delay))
    if (this.conditions.failure === 'everything') throw new Refusal('unavailable', DATABASE_IS_DOWN)
    // A copy, as over a network: the page must not see a later write through a shared object.
    return structuredClone(work(this.rowsOf(owner)))
  }

  async write<T>(owner: string, work: (rows: Rows) => T) {
    const permitted = await this.permission
    return this.read(owner, (rows) => {
      const { failure } = this.conditions
      if (failure === 'connection') throw new TypeError('Failed to fetch')
      if (failure === 'writes' || !permitted) throw new Refusal('unavailable', DATABASE_IS_DOWN)
      return work(rows)
    })
  }
}

export let database = new Database()

export function startEmptyDatabase() {
  database = new Database()
}
