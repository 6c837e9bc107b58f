import { NuqsAdapter } from 'nuqs/adapters/next/app'
import type { ReactNode } from 'react'

// Here and not in the root layout, so that the other pages do not load nuqs.
export default function TableLayout({ children }: { children: ReactNode }) {
  return <NuqsAdapter>{children}</NuqsAdapter>
}
