import 'server-only'
import { refresh } from 'next/cache'
import type { Failure } from '@shared/domain/failure'
import { Refusal } from '@shared/domain/refusal'
import { writingOwner } from './current-owner'
import { writeAndNotify } from './notify'

/** Runs one write for this visitor. Returns null when it is stored, and the failure when it is not. */
export async function write(
  viewer: unknown,
  work: (owner: string) => Promise<unknown>,
): Promise<Failure | null> {
  try {
    const owner = await writingOwner(viewer)
    await writeAndNotify([owner], () => work(owner))
    // Renders the page and its layout again, within this same response.
    refresh()
    return null
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // These two can mean that another tab changed the data, so this page needs it afresh.
    if (error.kind === 'limit' || error.kind === 'missing') refresh()
    // Returned, not thrown: in production Next.js hides the message of a thrown error.
    return { message: error.message, fields: error.fields, reload: error.kind === 'forbidden' }
  }
}
