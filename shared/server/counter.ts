import {
  initialCounter,
  modifierProblem,
  nextCount,
  operationProblem,
  type CounterState,
  type Operation,
} from '../domain/counter'
import { refuseIf } from '../domain/refusal'
import { prisma, withLock } from './prisma'

const select = { count: true, modifier: true }

async function storeCounter(ownerId: string, changes: Partial<CounterState>) {
  return prisma.counter.upsert({
    where: { ownerId },
    create: { ownerId, ...initialCounter, ...changes },
    update: { ownerId, ...changes },
    select,
  })
}

export async function getCounter(ownerId: string): Promise<CounterState> {
  return (await prisma.counter.findUnique({ where: { ownerId }, select })) ?? initialCounter
}

/** Applies the stored modifier, or stores and applies the given one. */
export function applyOperation(ownerId: string, operation: Operation, newModifier?: number) {
  return withLock(ownerId, async () => {
    // Storing no change reads the row and locks it, so that no reset can come in between.
    const { count, modifier: stored } = await storeCounter(ownerId, {})
    const modifier = newModifier ?? stored
    refuseIf('invalid', modifierProblem(modifier))
    refuseIf('limit', operationProblem(count, operation, modifier))
    return storeCounter(ownerId, { count: nextCount(count, operation, modifier), modifier })
  })
}

export async function setModifier(ownerId: string, modifier: number) {
  refuseIf('invalid', modifierProblem(modifier))
  return storeCounter(ownerId, { modifier })
}

export function resetCounter(ownerId: string) {
  return storeCounter(ownerId, initialCounter)
}
