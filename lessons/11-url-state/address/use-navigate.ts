import { useRouter } from 'next/navigation'
import { useQueryStates } from 'nuqs'
import { carriedParams, serializeCarried } from './search-params'

/** Gives a function that goes to a path, and takes the counter and the cart along. */
export function useNavigate() {
  const [carried, setCarried] = useQueryStates(carriedParams)
  const router = useRouter()

  return async function navigate(path: string) {
    // nuqs writes quick changes to the address a moment later, and such a write cancels a navigation
    // that is under way. An update of nothing resolves once the waiting ones are written.
    await setCarried({})
    router.push(serializeCarried(path, carried))
  }
}
