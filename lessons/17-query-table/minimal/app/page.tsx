'use client'

import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { add, counterQuery } from './counter-api'

export default function Page() {
  const client = useQueryClient()
  const { data, isError } = useQuery(counterQuery)
  const { mutate } = useMutation({
    mutationFn: add,
    onSuccess: () => client.invalidateQueries({ queryKey: counterQuery.queryKey }),
  })

  if (!data) return <p>{isError ? 'Could not load.' : 'Loading…'}</p>

  return (
    <main>
      <p data-testid="count">{data.count}</p>
      <button onClick={() => mutate(1)}>Add</button>
    </main>
  )
}
