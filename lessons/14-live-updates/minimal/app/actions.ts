'use server'

import { refresh } from 'next/cache'
import { prisma } from './db'

const ownerId = '14-live-updates-minimal'

export async function add() {
  await prisma.$transaction([
    prisma.counter.upsert({
      where: { ownerId },
      create: { ownerId, count: 1, modifier: 1 },
      update: { count: { increment: 1 } },
    }),
    prisma.$executeRaw`SELECT pg_notify('counter', ${ownerId})`,
  ])
  refresh()
}
