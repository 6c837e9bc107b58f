import type { ProxyMessage } from '../protocol'
import type { FrameId } from '../../session'

const REMEMBERED = 500

/** Works out which frame made a request. Two tabs ask for pages and scripts in just the same way. */
export function createAttribution(focused: () => FrameId | undefined) {
  const known = new Map<number, FrameId>()
  let expected: { frame: FrameId; path: string }[] = []
  let lastPage: FrameId = 'first'

  function guess({ event }: ProxyMessage, candidates: FrameId[]): FrameId | undefined {
    if (event.type === 'exchange' && event.exchange.kind !== 'page') {
      return candidates.includes(lastPage) ? lastPage : candidates[0]
    }
    const path = event.type === 'exchange' ? event.exchange.path : undefined
    const waiting = expected.filter(({ frame }) => candidates.includes(frame))
    const asked = waiting.find((load) => load.path === path) ?? waiting[0]
    expected = expected.filter((load) => load !== asked)

    const frame = asked?.frame ?? candidates.find((id) => id === focused()) ?? candidates[0]
    lastPage = frame ?? lastPage
    return frame
  }

  return {
    /** The site is about to load a page in this frame. */
    expect(frame: FrameId, path: string) {
      expected = [...expected.filter((load) => load.frame !== frame), { frame, path }]
    },

    /** `candidates` are the frames on the port that the request came to. */
    frameOf(message: ProxyMessage, candidates: FrameId[]): FrameId | undefined {
      const frame = message.frame ?? known.get(message.id) ?? guess(message, candidates)
      if (frame) known.set(message.id, frame)
      const [oldest] = known.keys()
      if (oldest !== undefined && known.size > REMEMBERED) known.delete(oldest)
      return frame
    },
  }
}
