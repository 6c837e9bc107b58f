import type { Product } from '../domain/catalogue'
import { prisma } from './prisma'

export async function listProducts(): Promise<Product[]> {
  return prisma.product.findMany({ orderBy: { id: 'asc' } })
}
