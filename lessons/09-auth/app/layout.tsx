import type { ReactNode } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { Document } from '@shared/ui/frame/document'
import { UnavailableView } from '@shared/ui/pages/unavailable-view'
import { Header } from '../features/header/header'
import { readSummary } from '../features/header/read-summary'
import { SummaryProvider } from '../features/header/summary-provider'

// A layout is rendered again after a write, but not after a link.
export default async function RootLayout({ children }: { children: ReactNode }) {
  // `error.tsx` catches neither the layout's failures nor any while JavaScript is off.
  const summary = await readSummary().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
  })

  return (
    <Document>
      {summary ? (
        <SummaryProvider stored={summary}>
          <Header />
          {children}
        </SummaryProvider>
      ) : (
        <UnavailableView />
      )}
    </Document>
  )
}
