import { currentGuest } from '@shared/server/guest'
import { userOwner } from '@shared/server/owner'
import { readVersion } from '@shared/server/version'
import type { StreamEvent } from '../../../features/live/stream-event'
import { eventStream } from '../../../server/event-stream'
import { readSession } from '../../../server/session'

const release = process.env.NEXT_PUBLIC_RELEASE

export async function GET({ headers }: Request) {
  const guest = await currentGuest()

  return eventStream(async function* (_closed): AsyncGenerator<StreamEvent, void> {
    // Whose stream this is comes from the cookie, never from the URL.
    const viewer = (await readSession(headers))?.user.id ?? ''
    const owner = viewer ? userOwner(viewer) : guest

    // TODO 2. This sends one event and ends. Send one each time that `subscribe(owner, closed)`,
    // from server/subscribe.ts, yields. If the session has ended, send `viewer: ''` and
    // `version: null`, and stop.
    yield { owner, viewer, release, version: await readVersion(owner) }
  })
}
