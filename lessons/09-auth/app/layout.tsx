import type { ReactNode } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { readNotice } from '@shared/server/notice-cookie'
import { HiddenFields } from '@shared/ui/controls/post-form'
import { Document } from '@shared/ui/frame/document'
import { Notice } from '@shared/ui/frame/notice'
import { UnavailableView } from '@shared/ui/pages/unavailable-view'
import { Header } from '../features/header/header'
import { PreviewProvider } from '../features/header/preview-provider'
import { readSummary } from '../features/header/read-summary'
import { ResetOnNewViewer } from '../workarounds/last-persons-pages'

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
        <ResetOnNewViewer viewer={summary.viewer}>
          <PreviewProvider>
            <Header stored={summary} />
            <HiddenFields
              value={{ build: process.env.NEXT_PUBLIC_BUILD_STAMP ?? '', viewer: summary.viewer }}
            >
              <Notice text={await readNotice()}>{children}</Notice>
            </HiddenFields>
          </PreviewProvider>
        </ResetOnNewViewer>
      ) : (
        <UnavailableView />
      )}
    </Document>
  )
}
