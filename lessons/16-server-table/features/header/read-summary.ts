import 'server-only'
import { countUnits } from '@shared/domain/cart'
import { getCart } from '@shared/server/cart'
import { getCounter } from '@shared/server/counter'
import { countOpenTodos } from '@shared/server/todos'
import { currentOwner } from '../../server/current-owner'

/** The header's three numbers. Every write sends them again, so the todos are only counted. */
export async function readSummary() {
  const owner = await currentOwner()
  const [{ count }, items, openTodos] = await Promise.all([
    getCounter(owner),
    getCart(owner),
    countOpenTodos(owner),
  ])

  return { count, cartUnits: countUnits(items), openTodos }
}

export type Summary = Awaited<ReturnType<typeof readSummary>>
