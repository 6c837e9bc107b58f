import { currentGuest } from '@shared/server/guest'
import { userOwner } from '@shared/server/owner'
import { readVersion } from '@shared/server/version'
import type { News } from '../../../features/live/news'
import { readAuth } from '../../../server/auth'
import { eventStream } from '../../../server/event-stream'
import { sessionHeaders } from '../../../server/session'

export async function GET() {
  const headers = await sessionHeaders()
  const guest = await currentGuest()
  const readSession = () => readAuth((api) => api.getSession({ headers }))
  const build = process.env.NEXT_PUBLIC_RELEASE

  return eventStream(async function* (_closed): AsyncGenerator<News, void> {
    // Whose stream this is comes from the cookie, never from the address.
    const session = await readSession()
    const owner = session ? userOwner(session.user.id) : guest
    const viewer = session?.user.id ?? ''

    // TODO 2. This sends one event and ends. Send one each time that `subscribe(owner, closed)`,
    // from server/subscribe.ts, yields. If the session has ended, send `viewer: ''` and
    // `version: null`, and stop.
    yield { owner, viewer, build, version: await readVersion(owner) }
  })
}
