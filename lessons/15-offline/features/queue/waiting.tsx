'use client'

import { WaitingView } from '@shared/ui/queue/waiting-view'
import { discard } from '../../store/queue-mutations'
import { useQueue } from '../../store/queue-state'
import { describe } from '../../store/registry'

export function Waiting() {
  const { writes, isWaiting, delay } = useQueue((queue) => queue)
  if (!isWaiting) return null

  return (
    <WaitingView
      writes={writes.map((write) => ({ key: write.key, text: describe(write) }))}
      cause={delay?.message}
      onDiscard={discard}
    />
  )
}
