import { NuqsAdapter } from 'nuqs/adapters/next/app'
import type { ReactNode } from 'react'
import { SelectionProvider } from '../../features/table/selection-store'

// Here and not in the root layout, so that the other pages load neither nuqs nor Zustand.
export default function TableLayout({ children }: { children: ReactNode }) {
  return (
    <NuqsAdapter>
      <SelectionProvider>{children}</SelectionProvider>
    </NuqsAdapter>
  )
}
