import { Suspense, type ReactNode } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { Document } from '@shared/ui/frame/document'
import { HeaderView } from '@shared/ui/frame/header-view'
import { PopularLink } from '@shared/ui/popular/popular-link'
import { Header } from '../features/header/header'
import { readSummary } from '../features/header/read-summary'
import { SavingProvider } from '../hooks/saving'

// A layout is rendered again after a write, but not after a link.
export default function RootLayout({ children }: { children: ReactNode }) {
  // Not awaited, so the layout is in the static shell. The header waits for the promise.
  const summary = readSummary().catch((error: unknown) => {
    // `error.tsx` does not catch a layout's error. The page will say that the database is down.
    if (error instanceof Refusal) return undefined
    throw error
  })
  const withoutNumbers = (
    <HeaderView loading>
      <PopularLink />
    </HeaderView>
  )

  return (
    <Document>
      <SavingProvider>
        {/* Even the fallback reads the path, which the build does not know for a todo's page. */}
        <Suspense>
          <Suspense fallback={withoutNumbers}>
            <Header summary={summary} />
          </Suspense>
        </Suspense>
        {children}
      </SavingProvider>
    </Document>
  )
}
