import { connection } from 'next/server'
import { Client } from 'pg'

export async function GET() {
  await connection()
  const client = new Client({ connectionString: process.env.DATABASE_URL })
  client.on('error', console.error)

  const events = new ReadableStream<string>({
    async start(stream) {
      await client.connect()
      await client.query('LISTEN counter')
      client.on('notification', () => stream.enqueue('data: changed\n\n'))
      // A comment, which the browser ignores. Next.js sends the headers with the first bytes.
      stream.enqueue(': listening\n\n')
    },
    cancel: () => client.end(),
  })

  return new Response(events.pipeThrough(new TextEncoderStream()), {
    headers: { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store, no-transform' },
  })
}
