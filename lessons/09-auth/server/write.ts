import 'server-only'
import { revalidatePath } from 'next/cache'
import type { Failure } from '@shared/domain/changes'
import { Refusal } from '@shared/domain/refusal'
import type { Owner } from '@shared/server/owner'
import { writingOwner } from './current-owner'

/** Runs one write for this visitor. Gives null when it is stored, and the failure when it is not. */
export async function write(
  viewer: unknown,
  work: (owner: Owner) => Promise<unknown>,
): Promise<Failure | null> {
  try {
    await work(await writingOwner(viewer))
    // The page is rendered again within this same response. 'layout' takes in the header.
    revalidatePath('/', 'layout')
    return null
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // The page that asked for this may be out of date, and need fresh data too.
    if (['limit', 'missing', 'forbidden'].includes(error.kind)) revalidatePath('/', 'layout')
    // Returned, not thrown: in production Next.js hides the message of a thrown error.
    return { message: error.message, fields: error.fields }
  }
}
