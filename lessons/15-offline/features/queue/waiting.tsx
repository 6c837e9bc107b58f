'use client'

import { WaitingView } from '@shared/ui/queue/waiting-view'
import { discard } from '../../store/queue-mutations'
import { useQueue } from '../../store/queue-state'

export function Waiting() {
  const { writes, isWaiting, delay } = useQueue((queue) => queue)

  return isWaiting && <WaitingView writes={writes} cause={delay?.message} onDiscard={discard} />
}
