import Link from 'next/link'
import { Suspense } from 'react'
import { Counter } from './counter'

export default function Page() {
  return (
    <main>
      <Link href="/">Home</Link>
      <Suspense fallback={<p>Loading…</p>}>
        <Counter />
      </Suspense>
    </main>
  )
}
