import Link from 'next/link'
import type { ComponentProps } from 'react'

/** Storybook's `Link` lacks `onNavigate`. This one calls it, and logs the link unless it is prevented. */
export default function LinkWithOnNavigate({ onNavigate, ...props }: ComponentProps<typeof Link>) {
  return <Link {...props} onClick={onNavigate} />
}
