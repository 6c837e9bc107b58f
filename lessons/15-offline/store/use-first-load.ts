import { notifyManager, useIsRestoring, useQueryClient, type Query } from '@tanstack/react-query'
import { useEffect, useState } from 'react'

const isOnFirstAttempt = ({ state }: Query) => state.fetchFailureCount === 0

/**
 * True until the stored cache is in, and each read that follows has ended or failed once. Call it
 * after the queries' hooks, whose effects start those reads.
 */
export function useFirstLoad() {
  const client = useQueryClient()
  const isRestoring = useIsRestoring()
  const [isOver, setIsOver] = useState(false)

  useEffect(() => {
    if (isRestoring || isOver) return
    const check = () =>
      setIsOver((was) => was || !client.isFetching({ predicate: isOnFirstAttempt }))
    check()
    return client.getQueryCache().subscribe(notifyManager.batchCalls(check))
  }, [client, isRestoring, isOver])

  return !isOver
}
