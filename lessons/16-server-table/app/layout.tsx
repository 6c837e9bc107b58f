import type { ReactNode } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { Document } from '@shared/ui/frame/document'
import { UnavailableView } from '@shared/ui/pages/unavailable-view'
import { Header } from '../features/header/header'
import { readSummary } from '../features/header/read-summary'
import { SavingProvider } from '../hooks/saving'

// This layout and its pages wait for their data. The alternative, streaming it under <Suspense>,
// needs JavaScript to put it in place.
export const instant = false

// A layout is rendered again after a write, but not after a link.
export default async function RootLayout({ children }: { children: ReactNode }) {
  // `error.tsx` does not catch a layout's error, and shows nothing while JavaScript is off.
  const summary = await readSummary().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
  })

  return (
    <Document>
      {summary ? (
        <SavingProvider>
          <Header summary={summary} />
          {children}
        </SavingProvider>
      ) : (
        <UnavailableView />
      )}
    </Document>
  )
}
