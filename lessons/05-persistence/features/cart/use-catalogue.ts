import { useRouter } from 'next/router'
import { useAppSelector } from '../../store/hooks'
import { selectCatalogue } from './catalogue-slice'

export function useCatalogue() {
  const { status, products } = useAppSelector(selectCatalogue)
  const router = useRouter()

  // Going to the same address runs `getServerSideProps` again, and keeps the browser's store.
  return { status, products, retry: () => router.replace(router.asPath) }
}
