import 'server-only'
import { revalidatePath } from 'next/cache'
import type { Failure } from '@shared/domain/changes'
import { Refusal } from '@shared/domain/refusal'
import { currentGuest } from '@shared/server/guest'
import type { Owner } from '@shared/server/owner'

/** Runs one write for this visitor. Gives null when it is stored, and the failure when it is not. */
export async function write(work: (owner: Owner) => Promise<unknown>): Promise<Failure | null> {
  try {
    await work(await currentGuest({ remember: true }))
    // The page is rendered again within this same response. 'layout' takes in the header.
    revalidatePath('/', 'layout')
    return null
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // The page that asked for this may be out of date, and need fresh data too.
    if (error.kind === 'limit' || error.kind === 'missing') revalidatePath('/', 'layout')
    // Returned, not thrown: in production Next.js hides the message of a thrown error.
    return { message: error.message, fields: error.fields }
  }
}
