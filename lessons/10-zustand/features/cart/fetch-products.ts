import type { Product } from '@shared/domain/catalogue'

export async function fetchProducts(signal: AbortSignal) {
  const response = await fetch('/api/products', { signal })
  // `fetch` rejects only when there is no answer at all. A 503 is an answer.
  if (!response.ok) throw new Error(`The catalogue answered ${response.status}.`)

  const { data }: { data: Product[] } = await response.json()
  return data
}
