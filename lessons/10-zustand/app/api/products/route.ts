import { connection } from 'next/server'
import { Refusal } from '@shared/domain/refusal'
import { listProducts } from '@shared/server/products'

export async function GET() {
  // Without this, the build would run the handler and could keep its answer.
  await connection()

  try {
    return Response.json({ data: await listProducts() })
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return Response.json({ error: { message: error.message } }, { status: 503 })
  }
}
