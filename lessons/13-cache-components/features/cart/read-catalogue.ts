import 'server-only'
import { cacheLife } from 'next/cache'
import { listProducts } from '@shared/server/products'

/** Nothing in this app changes a product, so the entry has no tag, and ends with its lifetime. */
export async function readCatalogue() {
  'use cache'
  cacheLife('minutes')
  return listProducts()
}
