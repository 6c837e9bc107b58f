import { cookies } from 'next/headers'
import type { ReactNode } from 'react'
import { Document } from '@shared/ui/frame/document'
import { GIFT_COOKIE, GIFT_PRODUCT_ID } from '../features/cart/gift'
import { Header } from '../features/header/header'
import { Providers } from './providers'

// The layout reads a cookie, so every page waits for the request.
export const instant = false

// A layout stays mounted while the pages below it change, and so does the state of its providers.
export default async function RootLayout({ children }: { children: ReactNode }) {
  const hasGift = (await cookies()).has(GIFT_COOKIE)

  return (
    <Document>
      <Providers giftId={hasGift ? GIFT_PRODUCT_ID : undefined}>
        <Header />
        {children}
      </Providers>
    </Document>
  )
}
