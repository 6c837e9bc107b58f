'use client'

import { useQuery, useQueryClient } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { randomUuid } from '@shared/domain/uuid'
import { QueueView } from '@shared/ui/queue/queue-view'
import { currentOwner } from '../../store/owner'
import { addToQueue } from '../../store/queue'
import { useQueue } from '../../store/queue-state'
import { dismissRefusal, refusalsQuery } from '../../store/refusals'

function causeOf(status: number) {
  if (status === 500) return 'fault'
  // `navigator.onLine` only chooses the words: it is also false on a laptop whose localhost works.
  return status === 0 && !navigator.onLine ? 'offline' : 'server'
}

// The first request may have arrived after all, so the server gets the same idempotency key.
function retry(write: QueuedChange) {
  const originalKey = write.originalKey ?? write.key
  addToQueue({ ...write, key: randomUuid(), originalKey, owner: currentOwner() })
}

export function Queue() {
  const client = useQueryClient()
  const { data: refused = [] } = useQuery(refusalsQuery)
  const { writes, isWaiting, delay } = useQueue((queue) => queue)

  return (
    <QueueView
      queued={isWaiting ? writes.length : 0}
      cause={delay && causeOf(delay.status)}
      refused={refused}
      onRetry={retry}
      onDismiss={(id) => dismissRefusal(client, id)}
    />
  )
}
