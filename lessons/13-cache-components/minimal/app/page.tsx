import { cacheLife, cacheTag, io } from 'next/cache'
import { Suspense } from 'react'
import { add } from './actions'
import { prisma } from './db'

async function readCount() {
  'use cache'
  cacheLife('hours')
  cacheTag('count')

  const row = await prisma.counter.findUnique({ where: { ownerId: '13-cache-components-minimal' } })
  return row?.count ?? 0
}

async function Count() {
  await io()
  return <p data-testid="count">{await readCount()}</p>
}

export default function Page() {
  return (
    <form action={add}>
      <Suspense fallback={<p>Loading…</p>}>
        <Count />
      </Suspense>
      <noscript>The count needs JavaScript.</noscript>
      <button>Add</button>
    </form>
  )
}
