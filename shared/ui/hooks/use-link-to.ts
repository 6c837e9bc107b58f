import type { LinkProps } from 'next/link'
import { createContext, use } from 'react'

/** Gives the props of a link to one of the app's own paths. */
export type LinkTo = (path: string) => { href: string; onNavigate?: LinkProps['onNavigate'] }

/** A lesson that keeps state in the address provides this, to add its query to every link. */
export const LinkToContext = createContext<LinkTo>((path) => ({ href: path }))

export function useLinkTo() {
  return use(LinkToContext)
}
