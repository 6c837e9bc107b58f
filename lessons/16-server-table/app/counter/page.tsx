import { getCounter } from '@shared/server/counter'
import { Counter } from '../../features/counter/counter'
import { currentOwner } from '../../server/current-owner'

export const instant = false

export default async function CounterPage() {
  return <Counter stored={await getCounter(await currentOwner())} />
}
