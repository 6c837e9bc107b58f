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
import { readAs, writeAs, type Owner } from './owner'

const select = { count: true, modifier: true }

async function findCounter(tx: Transaction, ownerId: Owner): Promise<CounterState> {
  return (await tx.counter.findUnique({ where: { ownerId }, select })) ?? initialCounter
}

function updateCounter(ownerId: Owner, update: (counter: CounterState) => CounterState) {
  return writeAs(ownerId, async (tx): Promise<CounterState> => {
    const next = update(await findCounter(tx, ownerId))
    refuseIf('invalid', modifierProblem(next.modifier))
    return tx.counter.upsert({
      where: { ownerId },
      create: { ownerId, ...next },
      update: next,
      select,
    })
  })
}

export function getCounter(owner: Owner) {
  return readAs(owner, (prisma) => findCounter(prisma, owner))
}

/** Applies the stored modifier, or stores and applies `newModifier`. */
export function applyOperation(owner: Owner, operation: Operation, newModifier?: number) {
  return updateCounter(owner, ({ count, modifier: stored }) => {
    const modifier = newModifier ?? stored
    refuseIf('limit', operationProblem(count, operation, modifier))
    return { count: nextCount(count, operation, modifier), modifier }
  })
}

export function setModifier(owner: Owner, modifier: number) {
  return updateCounter(owner, ({ count }) => ({ count, modifier }))
}

export function resetCounter(owner: Owner) {
  return updateCounter(owner, () => initialCounter)
}
