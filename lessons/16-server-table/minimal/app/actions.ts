'use server'

import { refresh } from 'next/cache'
import { prisma } from './db'

const ownerId = '08-server-actions-minimal'

export async function add() {
  await prisma.counter.upsert({
    where: { ownerId },
    create: { ownerId, count: 1, modifier: 1 },
    update: { count: { increment: 1 } },
  })
  refresh()
}
