import { Counter } from '../features/counter/counter'
import { readCookies } from '../store/read-cookies'

export const getServerSideProps = readCookies

export default function CounterPage() {
  return <Counter />
}
