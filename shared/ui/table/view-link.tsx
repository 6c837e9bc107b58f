import Link from 'next/link'
import type { ComponentProps } from 'react'

/** A real URL, for a new tab or with JavaScript off, and what a plain click does in its place. */
export type Target = { href: string; onFollow: () => unknown }

type Props = Target & Omit<ComponentProps<'a'>, 'href'>

/** A link to another view of the table. */
export function ViewLink({ onFollow, ...props }: Props) {
  return (
    <Link
      {...props}
      prefetch={false}
      onNavigate={(event) => {
        event.preventDefault()
        if (!props['aria-disabled']) onFollow()
      }}
    />
  )
}
