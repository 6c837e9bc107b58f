import type { Product } from '../domain/catalogue'
import { query } from './query'

export function listProducts(): Promise<Product[]> {
  return query((prisma) => prisma.product.findMany({ orderBy: { id: 'asc' } }))
}
