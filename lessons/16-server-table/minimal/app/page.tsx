import type { SearchParams } from 'nuqs/server'
import { prisma } from './db'
import { ProductList } from './product-list'
import { loadListParams } from './search-params'

export const instant = false

const PAGE_SIZE = 4

export default async function Page({ searchParams }: { searchParams: Promise<SearchParams> }) {
  const { q, page } = await loadListParams(searchParams)
  const where = { name: { contains: q, mode: 'insensitive' } } as const
  const total = await prisma.product.count({ where })
  const products = await prisma.product.findMany({
    where,
    orderBy: { id: 'asc' },
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  })

  return <ProductList products={products} pageCount={Math.ceil(total / PAGE_SIZE) || 1} />
}
