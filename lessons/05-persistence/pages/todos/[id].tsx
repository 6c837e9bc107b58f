import type { GetServerSideProps } from 'next'
import { TodoDetails } from '../../features/todos/todo-details'

export const getServerSideProps: GetServerSideProps = async ({ params }) => ({
  props: { id: params?.id },
})

export default function TodoPage({ id }: { id: string }) {
  return <TodoDetails id={id} />
}
