import { wrapper } from './store'

// A page sees cookies only if it is rendered for each request. There is nothing else to do here:
// the store reads them as it is made.
export const readCookies = wrapper.getServerSideProps(() => async ({ params }) => ({
  props: { ...params },
}))
