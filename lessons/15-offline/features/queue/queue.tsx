'use client'

import { useQuery, useQueryClient } from '@tanstack/react-query'
import { useState } from 'react'
import { QueueView } from '@shared/ui/queue/queue-view'
import { useQueueStatus } from '../../store/queue-status'
import { dismissRefusal, refusalsQuery } from '../../store/refusals'

export function Queue() {
  const client = useQueryClient()
  const { data: refused = [] } = useQuery(refusalsQuery)
  const { count, cause, isWaiting } = useQueueStatus()

  // Once shown, the count stays while the queue empties.
  const [wasShown, setWasShown] = useState(false)
  const isShown = isWaiting || (wasShown && count > 0)
  if (isShown !== wasShown) setWasShown(isShown)

  return (
    <QueueView
      queued={isShown ? count : 0}
      cause={cause}
      refused={refused}
      onDismiss={(id) => dismissRefusal(client, id)}
    />
  )
}
