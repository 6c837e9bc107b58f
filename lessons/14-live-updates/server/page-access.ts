import 'server-only'
import { NextResponse, type NextRequest } from 'next/server'
import { safeReturnPath } from '@shared/domain/accounts'
import { Refusal } from '@shared/domain/refusal'
import { readSession } from './session'

const PRIVATE = /^\/account(\/|$)/
const GUESTS_ONLY = /^\/sign-(in|up)$/

/**
 * For the proxy, whose redirect works with JavaScript off. With Cache Components, a page's own
 * `redirect` comes after status 200. This only shows people the way: each page checks for itself.
 */
export async function redirectByAccess({ nextUrl, headers, url }: NextRequest) {
  const { pathname, search, searchParams } = nextUrl
  const isPrivate = PRIVATE.test(pathname)
  if (!isPrivate && !GUESTS_ONLY.test(pathname)) return null

  try {
    // The cookie alone will not do: a revoked one would bounce between the two kinds of page.
    const session = await readSession(headers)
    if (isPrivate && !session) {
      const next = encodeURIComponent(pathname + search).replaceAll('%2F', '/')
      return NextResponse.redirect(new URL(`/sign-in?next=${next}`, url))
    }
    if (!isPrivate && session) {
      return NextResponse.redirect(new URL(safeReturnPath(searchParams.get('next')), url))
    }
    return null
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return new Response(error.message, { status: 503 })
  }
}
