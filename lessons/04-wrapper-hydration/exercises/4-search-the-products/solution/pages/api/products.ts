import type { NextApiRequest, NextApiResponse } from 'next'
import { Refusal } from '@shared/domain/refusal'
import { listProducts } from '@shared/server/products'

export default async function handler(request: NextApiRequest, response: NextApiResponse) {
  const refuse = (status: number, message: string) =>
    response.status(status).json({ error: { message } })

  // Next.js calls this one function for every method.
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('Allow', 'GET, HEAD')
    return refuse(405, 'This route takes GET and HEAD.')
  }

  const { search = '' } = request.query
  if (typeof search !== 'string') return refuse(400, 'Give search only once.')

  try {
    const wanted = search.trim().toLowerCase()
    const products = await listProducts()
    response.json({ data: products.filter(({ name }) => name.toLowerCase().includes(wanted)) })
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    refuse(503, error.message)
  }
}
