import type { NextRequest } from 'next/server'
import { FORM_TOO_LARGE, MAX_FORM_MB } from '@shared/domain/forms'
import { unsavedFormPage } from '@shared/server/unsaved-form-page'

/**
 * Next.js responds to an action past its size limit with a bare 500. The proxy can respond first,
 * name the cause, and give back what was typed.
 */
export async function answerOversizedForm(request: NextRequest) {
  const { size } = await request.clone().blob()
  if (size <= MAX_FORM_MB * 1024 * 1024) return null

  // With JavaScript on, the action rejects with this text, which `toFailure` shows.
  if (request.headers.has('next-action')) {
    return new Response(FORM_TOO_LARGE, { status: 413, headers: { 'Content-Type': 'text/plain' } })
  }
  // A proxy gets only the first 10 MB of a body, and a form that is cut short cannot be read.
  const form = await request.formData().catch(() => new FormData())
  return unsavedFormPage(form, { status: 413, title: 'Too much text', message: FORM_TOO_LARGE })
}
