import { originAt } from '../../dom/helpers'

type Relay = 'live' | 'second-device' | 'second-browser'

/** Has the site open one of an app's relays (see ../proxy/relays.ts). */
export async function relayOrigin(relay: Relay, key: string): Promise<string> {
  const response = await fetch(`/api/${relay}/${key}`, { method: 'POST' })
  if (!response.ok) throw new Error(await response.text())
  const { port }: { port: number } = await response.json()
  return originAt(port)
}
