import { listProducts } from '@shared/server/products'
import { endpoint, ok } from '../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  GET: async () => ok(await listProducts()),
})
