import { added } from '../store/counter-slice'
import { useAppDispatch, useAppSelector, wrapper } from '../store/store'

export const getServerSideProps = wrapper.getServerSideProps(() => async () => ({ props: {} }))

export default function Page() {
  const count = useAppSelector((state) => state.counter.count)
  const dispatch = useAppDispatch()

  return (
    <main>
      <p data-testid="count">{count}</p>
      <button onClick={() => dispatch(added(1))}>Add</button>
    </main>
  )
}
