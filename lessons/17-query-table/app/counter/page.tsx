import { Counter } from '../../features/counter/counter'

export default function CounterPage() {
  return <Counter />
}
