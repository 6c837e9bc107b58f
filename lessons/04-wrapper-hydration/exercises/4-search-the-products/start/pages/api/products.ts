import type { NextApiRequest, NextApiResponse } from 'next'

export default async function handler(_request: NextApiRequest, response: NextApiResponse) {
  // TODO 1. Refuse other methods and bad input, and answer with the products that match.
  response.json({ data: [] })
}
