import { Suspense } from 'react'
import { Products } from './products'

export default function Page() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Products />
    </Suspense>
  )
}
