import { currentGuest } from '@shared/server/guest'
import { userOwner } from '@shared/server/owner'
import { readVersion } from '@shared/server/version'
import type { StreamEvent } from '../../../features/live/stream-event'
import { eventStream } from '../../../server/event-stream'
import { readSession } from '../../../server/session'
import { subscribe } from '../../../server/subscribe'

const release = process.env.NEXT_PUBLIC_RELEASE

export async function GET({ headers }: Request) {
  const guest = await currentGuest()

  return eventStream(async function* (closed): AsyncGenerator<StreamEvent, void> {
    // Whose stream this is comes from the cookie, never from the URL.
    const viewer = (await readSession(headers))?.user.id ?? ''
    const owner = viewer ? userOwner(viewer) : guest

    for await (const _ of subscribe(owner, closed)) {
      // A stream can outlive its session, so it asks again before each event.
      if (viewer && !(await readSession(headers))) {
        return yield { owner, viewer: '', release, version: null }
      }
      yield { owner, viewer, release, version: await readVersion(owner) }
    }
  })
}
