import { connection } from 'next/server'
import { prisma } from '../../db'

const ownerId = '12-tanstack-query-minimal'

export async function GET() {
  await connection()
  const row = await prisma.counter.findUnique({ where: { ownerId } })
  return Response.json({ count: row?.count ?? 0 })
}

export async function POST(request: Request) {
  const { amount }: { amount: number } = await request.json()
  const { count } = await prisma.counter.upsert({
    where: { ownerId },
    create: { ownerId, count: amount, modifier: 1 },
    update: { count: { increment: amount } },
  })
  return Response.json({ count })
}
