import { useRouter } from 'next/compat/router'
import Link from 'next/link'
import type { ComponentProps } from 'react'
import { useLinkTo } from '../hooks/use-link-to'
import { PlainLink } from './plain-link'

/**
 * A link that does not prefetch. The Pages Router's `Link` would still observe whether it is in
 * view, and the browser checks a thousand observed links in every frame.
 */
export function RowLink({ path, ...props }: ComponentProps<'a'> & { path: string }) {
  const pagesRouter = useRouter()
  const link = useLinkTo()(path)

  if (!pagesRouter) return <Link {...props} {...link} prefetch={false} />
  return <PlainLink {...props} href={link.href} onFollow={() => pagesRouter.push(link.href)} />
}
