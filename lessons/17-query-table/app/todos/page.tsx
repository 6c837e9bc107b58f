import { connection } from 'next/server'
import { Todos } from '../../features/todos/todos'

// The list reads `?filter=`, which is unknown at build time. So the page waits for the request,
// and `instant = false` tells Next.js that it may do so with no <Suspense> fallback.
export const instant = false

export default async function TodosPage() {
  await connection()
  return <Todos />
}
