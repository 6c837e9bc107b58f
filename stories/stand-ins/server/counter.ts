import { initialCounter, nextCount, operationProblem } from '@shared/domain/counter'
import { refuseIf } from '@shared/domain/refusal'
import type * as real from '@shared/server/counter'
import { database } from './database'

export const getCounter: typeof real.getCounter = (owner) =>
  database.read(owner, (rows) => rows.counter)

export const applyOperation: typeof real.applyOperation = (owner, operation, newModifier) =>
  database.write(owner, (rows) => {
    const { count } = rows.counter
    const modifier = newModifier ?? rows.counter.modifier
    refuseIf('limit', operationProblem(count, operation, modifier))
    return (rows.counter = { count: nextCount(count, operation, modifier), modifier })
  })

export const setModifier: typeof real.setModifier = (owner, modifier) =>
  database.write(owner, (rows) => (rows.counter = { ...rows.counter, modifier }))

export const resetCounter: typeof real.resetCounter = (owner) =>
  database.write(owner, (rows) => (rows.counter = initialCounter))
