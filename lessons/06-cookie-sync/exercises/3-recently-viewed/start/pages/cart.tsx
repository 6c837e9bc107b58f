import { Cart } from '../features/cart/cart'
import { loadCatalogue } from '../features/cart/load-catalogue'
import { Recent } from '../features/recent/recent'
import { wrapper } from '../store/store'

// Runs for every request, on a store made for that request.
export const getServerSideProps = wrapper.getServerSideProps((store) => async () => {
  await store.dispatch(loadCatalogue())
  return { props: {} }
})

export default function CartPage() {
  return (
    <>
      <Recent />
      <Cart />
    </>
  )
}
