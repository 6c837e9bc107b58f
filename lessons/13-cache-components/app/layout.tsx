import { Suspense, type ReactNode } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { HiddenFields } from '@shared/ui/controls/post-form'
import { Document } from '@shared/ui/frame/document'
import { HeaderView } from '@shared/ui/frame/header-view'
import { PopularLink } from '@shared/ui/popular/popular-link'
import { Header } from '../features/header/header'
import { PreviewProvider } from '../features/header/preview-provider'
import { readSummary } from '../features/header/read-summary'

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
      <PreviewProvider>
        {/* Even the fallback reads the path, which the build does not know for a todo's page. */}
        <Suspense>
          <Suspense fallback={withoutNumbers}>
            <Header summary={summary} />
          </Suspense>
        </Suspense>
        <HiddenFields value={{ build: process.env.NEXT_PUBLIC_BUILD_STAMP ?? '' }}>
          {children}
        </HiddenFields>
      </PreviewProvider>
    </Document>
  )
}
