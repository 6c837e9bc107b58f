import { useSearchParams } from 'next/navigation'
import { useQueryStates } from 'nuqs'
import { carriedParams, loadCarried, serializeCarried } from './search-params'

/** True from a change until nuqs has written it to the address. A reload meanwhile would lose it. */
export function useAddressIsBehind() {
  const [onScreen] = useQueryStates(carriedParams)
  const inAddress = loadCarried(useSearchParams() ?? '')

  return serializeCarried(onScreen) !== serializeCarried(inAddress)
}
