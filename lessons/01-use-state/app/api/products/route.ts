import { DATABASE_IS_DOWN } from '@shared/server/database'
import { listProducts } from '@shared/server/products'

export async function GET() {
  try {
    return Response.json({ data: await listProducts() })
  } catch {
    return Response.json({ error: { message: DATABASE_IS_DOWN } }, { status: 503 })
  }
}
