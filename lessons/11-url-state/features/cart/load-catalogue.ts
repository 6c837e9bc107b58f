import { connection } from 'next/server'
import { cache } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { listProducts } from '@shared/server/products'

/** The products, or null if the database is down. `cache` reads them once for each request. */
export const loadCatalogue = cache(async () => {
  // Without this, the build would read the database.
  await connection()

  try {
    return await listProducts()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return null
  }
})
