import { prisma } from '../../db'
import { loadParams } from '../../search-params'

const PAGE_SIZE = 4

export async function GET(request: Request) {
  const { q, page } = loadParams(request)
  const where = { name: { contains: q, mode: 'insensitive' as const } }
  const total = await prisma.product.count({ where })
  const rows = await prisma.product.findMany({
    where,
    orderBy: { id: 'asc' },
    skip: Math.max(0, page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
    select: { id: true, name: true },
  })
  return Response.json({ rows, pageCount: Math.max(1, Math.ceil(total / PAGE_SIZE)) })
}
