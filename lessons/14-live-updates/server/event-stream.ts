import 'server-only'
import { Refusal } from '@shared/domain/refusal'

const headers = {
  'Content-Type': 'text/event-stream',
  // Compression and proxies collect bytes before they send them. These two ask them not to.
  'Cache-Control': 'no-store, no-transform',
  'X-Accel-Buffering': 'no',
  // A browser would otherwise reconnect on the same socket, which keeps a stopping server alive.
  Connection: 'close',
}

/** A response that sends each value of `produce` as a Server-Sent Event. */
export function eventStream(produce: (closed: AbortSignal) => AsyncGenerator<unknown, void>) {
  const closed = new AbortController()
  const events = produce(closed.signal)

  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(stream) {
      const event = await events.next().catch((error: unknown) => {
        // The database is down. The stream ends, and the browser tries again.
        if (!(error instanceof Refusal)) throw error
      })
      if (!event || event.done) stream.close()
      else stream.enqueue(Buffer.from(`data: ${JSON.stringify(event.value)}\n\n`))
    },
    // Next.js calls this when the browser has gone.
    async cancel() {
      closed.abort()
      await events.return()
    },
  }

  // With no reading ahead, a response that is never sent, such as one to HEAD, never subscribes.
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), { headers })
}
