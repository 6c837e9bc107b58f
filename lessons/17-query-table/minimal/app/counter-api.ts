import { queryOptions } from '@tanstack/react-query'

async function request(init?: RequestInit): Promise<{ count: number }> {
  const response = await fetch('/api/counter', init)
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return response.json()
}

export const counterQuery = queryOptions({ queryKey: ['counter'], queryFn: () => request() })

export const add = (amount: number) => request({ method: 'POST', body: JSON.stringify({ amount }) })
