import { TodoDetails } from '../../features/todos/todo-details'
import { readCookies } from '../../store/read-cookies'

export const getServerSideProps = readCookies

export default function TodoPage({ id }: { id: string }) {
  return <TodoDetails id={id} />
}
