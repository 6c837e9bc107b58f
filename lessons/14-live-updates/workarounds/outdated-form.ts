import type { NextRequest } from 'next/server'
import { appUpdatedPage } from '@shared/server/app-updated-page'

/**
 * With JavaScript off, Next.js answers a form of an earlier build with a bare 409. Each form names
 * its build in a hidden field, so the proxy can answer first, and give back what was typed.
 */
export async function answerOutdatedForm(request: NextRequest) {
  // When a script calls an action, `toFailure` explains the 409.
  if (request.headers.has('next-action')) return null

  // A body that is not a form is left for Next.js to refuse.
  const form = await request.formData().catch(() => null)
  const isOutdated = form?.has('build') && form.get('build') !== process.env.NEXT_PUBLIC_BUILD_STAMP

  return form && isOutdated ? appUpdatedPage(form) : null
}
