import 'server-only'
import { refresh } from 'next/cache'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ZodType } from 'zod'
import type { Failure } from '@shared/domain/failure'
import { typedInto } from '@shared/domain/forms'
import { Refusal } from '@shared/domain/refusal'
import { writingGuest } from '@shared/server/guest'
import { parse } from '@shared/server/schemas/parse'

/** After a post with JavaScript off, a reload would post again. A redirect to the same page cannot. */
async function pageOfPlainPost() {
  const sent = await headers()
  return sent.has('next-action') ? null : sent.get('referer')
}

/**
 * The body of a Server Action: checks the form's fields, and has `store` save them for this
 * visitor. Returns null when they are stored, and the failure when they are not.
 */
export async function write<Fields>(
  form: FormData,
  schema: ZodType<Fields>,
  store: (ownerId: string, fields: Fields) => Promise<unknown>,
  { redirectTo }: { redirectTo?: string } = {},
): Promise<Failure | null> {
  const typed = typedInto(form)
  try {
    await store(await writingGuest(), parse(schema, typed))
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // These two can mean that another tab changed the data, so this page needs it afresh.
    if (error.kind === 'limit' || error.kind === 'missing') refresh()
    // Returned, not thrown: in production Next.js hides the message of a thrown error.
    return { message: error.message, fields: error.fields, typed }
  }

  // Renders the page and its layout again, within this same response.
  refresh()
  const destination = redirectTo ?? (await pageOfPlainPost())
  // `redirect` works by throwing, so it stands outside the `try`.
  if (destination) redirect(destination)
  return null
}
