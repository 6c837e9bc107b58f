import { useQueryStates } from 'nuqs'
import { useEffect, useState } from 'react'
import { carriedParams, serializeCarried } from './search-params'

/** True from a change until nuqs has written it to the address. A reload meanwhile would lose it. */
export function useAddressIsBehind() {
  const [carried, setCarried] = useQueryStates(carriedParams)
  const query = serializeCarried(carried)
  const [written, setWritten] = useState(query)

  useEffect(() => {
    // An update of nothing resolves once the waiting ones are written.
    setCarried({}).then(() => setWritten(query))
  }, [query, setCarried])

  return query !== written
}
