import { listProducts } from '@shared/server/products'
import { respond } from '../respond'

export async function GET(request: Request) {
  return respond(request, async () => Response.json({ data: await listProducts() }))
}
