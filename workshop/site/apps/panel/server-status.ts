import { pause } from '../../dom/helpers'
import type { AppStatus } from '../status'

/** `offline` means that the site itself does not answer. */
export type ServerStatus = AppStatus | { state: 'offline' }

/** Follows an app's server while the tab is in view, until `signal` aborts. */
export function followServer(
  key: string,
  onStatus: (status: ServerStatus) => void,
  signal: AbortSignal,
) {
  let status: ServerStatus | undefined
  let latest = 0

  async function update(method: 'GET' | 'POST') {
    const request = ++latest
    // Ignore an error response: it comes from the site (a half-saved lesson.json, say), not the app.
    const next: ServerStatus | undefined = await fetch(`/api/apps/${key}`, { method })
      .then((response) => (response.ok ? response.json() : undefined))
      .catch(() => ({ state: 'offline' }))
    if (!next || request !== latest || signal.aborted) return
    if (JSON.stringify(next) !== JSON.stringify(status)) onStatus((status = next))
  }

  async function poll() {
    while (!signal.aborted) {
      if (!document.hidden) await update('GET')
      await pause(status && status.state !== 'starting' ? 1500 : 150)
    }
  }

  void poll()
  return { start: () => update('POST') }
}
