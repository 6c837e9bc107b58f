import Link from 'next/link'
import { added, clockRead } from '../store/counter-slice'
import { useAppDispatch, useAppSelector, wrapper } from '../store/store'

export const getServerSideProps = wrapper.getServerSideProps((store) => async () => {
  store.dispatch(clockRead(new Date().toISOString()))
  return { props: {} }
})

export default function Page() {
  const { count, serverTime } = useAppSelector((state) => state.counter)
  const dispatch = useAppDispatch()

  return (
    <main>
      <p data-testid="count">{count}</p>
      <button onClick={() => dispatch(added(1))}>Add</button>
      <p>Server time: {serverTime}</p>
      <Link href="/">Ask again</Link>
    </main>
  )
}
