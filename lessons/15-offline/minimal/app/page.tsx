'use client'

import { useIsMutating, useIsRestoring, useMutation, useQuery } from '@tanstack/react-query'
import { counterQuery } from './counter-api'

export default function Page() {
  const isRestoring = useIsRestoring()
  const waiting = useIsMutating()
  const { data, isError } = useQuery({ ...counterQuery, enabled: waiting === 0 })
  const { mutate } = useMutation<unknown, Error, number>({ mutationKey: ['add'] })

  if (isRestoring || !data) return <p>{isError ? 'Could not load.' : 'Loading…'}</p>

  return (
    <main>
      <p data-testid="count">{data.count + waiting}</p>
      <button onClick={() => mutate(1)}>Add</button>
      {waiting > 0 && <p data-testid="queued">{waiting} waiting</p>}
    </main>
  )
}
