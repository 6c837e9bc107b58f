import {
  initialCounter,
  modifierProblem,
  nextCount,
  operationProblem,
  type CounterState,
  type Operation,
} from '../domain/counter'
import { refuseIf } from '../domain/refusal'
import type { Transaction } from './database'
import { readAs, withLock, writeAs, type Owner } from './owner'

const select = { count: true, modifier: true }

function storeCounter(db: Transaction, ownerId: Owner, changes: Partial<CounterState>) {
  const create = { ownerId, ...initialCounter, ...changes }
  return db.counter.upsert({ where: { ownerId }, create, update: { ownerId, ...changes }, select })
}

export async function getCounter(ownerId: Owner): Promise<CounterState> {
  const where = { ownerId }
  const row = await readAs(ownerId, (prisma) => prisma.counter.findUnique({ where, select }))
  return row ?? initialCounter
}

/** Applies the stored modifier, or stores and applies the given one. */
export function applyOperation(
  owner: Owner,
  operation: Operation,
  newModifier?: number,
  tx?: Transaction,
) {
  async function apply(tx: Transaction) {
    // Storing no change reads the row and locks it, so that no reset can come in between.
    const { count, modifier: stored } = await storeCounter(tx, owner, {})
    const modifier = newModifier ?? stored
    refuseIf('invalid', modifierProblem(modifier))
    refuseIf('limit', operationProblem(count, operation, modifier))
    return storeCounter(tx, owner, { count: nextCount(count, operation, modifier), modifier })
  }
  return withLock(owner, apply, tx)
}

export function setModifier(owner: Owner, modifier: number, tx?: Transaction) {
  function set(db: Transaction) {
    refuseIf('invalid', modifierProblem(modifier))
    return storeCounter(db, owner, { modifier })
  }
  return writeAs(owner, set, tx)
}

export function resetCounter(owner: Owner, tx?: Transaction) {
  return writeAs(owner, (db) => storeCounter(db, owner, initialCounter), tx)
}
