import { initialCounter } from '@shared/domain/counter'
import { Counter } from '../../features/counter/counter'

export const instant = false

export default async function CounterPage() {
  // TODO 1. Read it with `getCounter`, for the owner that server/current-owner.ts gives.
  return <Counter stored={initialCounter} />
}
