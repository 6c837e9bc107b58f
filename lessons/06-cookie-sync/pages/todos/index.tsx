import { Todos } from '../../features/todos/todos'
import { readCookies } from '../../store/read-cookies'

export const getServerSideProps = readCookies

export default function TodosPage() {
  return <Todos />
}
