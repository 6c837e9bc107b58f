import { connection } from 'next/server'
import { add } from './actions'
import { prisma } from './db'

export const instant = false

export default async function Page() {
  await connection()
  const row = await prisma.counter.findUnique({ where: { ownerId: '08-server-actions-minimal' } })

  return (
    <form action={add}>
      <p data-testid="count">{row?.count ?? 0}</p>
      <button>Add</button>
    </form>
  )
}
