import type { AppStatus } from '../status'
import { all, one, poll, setText } from '../../browser/dom'

type Status = AppStatus | { state: 'offline' }

/** Points the frame at the app. The promise resolves when there is something to see. */
export type ShowApp = (port: number) => Promise<void>

/** Follows an app's server, and shows the part of ../app-frame.tsx that fits its state. */
export function watchApp(frame: HTMLElement, show: ShowApp, onStop = () => {}): void {
  const iframe = one<HTMLIFrameElement>('iframe', frame)
  let status: Status | undefined
  let visible = false
  let latest = 0

  async function update(method: 'GET' | 'POST') {
    const request = ++latest
    // Ignore an error response: it comes from the site (a half-saved lesson.json, say), not the app.
    const next: Status | undefined = await fetch(`/api/apps/${frame.dataset.app}`, { method })
      .then((response) => (response.ok ? response.json() : undefined))
      .catch(() => ({ state: 'offline' }))
    if (!next || request !== latest) return

    const wasReady = status?.state === 'ready'
    status = next
    if (next.state === 'ready' && !wasReady) {
      visible = false
      void show(next.port).then(() => {
        visible = true
        render()
      })
    }
    // A page left in the frame would go on calling a server that has gone.
    if (next.state !== 'ready' && wasReady) {
      iframe.src = 'about:blank'
      onStop()
    }
    render()
  }

  function render() {
    const loading = status?.state === 'ready' && !visible
    const shown: Status | undefined = loading ? { state: 'starting', step: 'page' } : status

    frame.dataset.state = shown?.state
    iframe.hidden = status?.state !== 'ready'
    one('[data-new-tab]', frame).hidden = shown?.state !== 'ready'
    for (const notice of all('[data-when]', frame))
      notice.hidden = notice.dataset.when !== shown?.state

    if (shown?.state === 'starting') {
      for (const step of all('[data-step]', frame)) {
        step.ariaCurrent = step.dataset.step === shown.step ? 'step' : null
      }
    }
    if (shown?.state === 'failed') {
      setText(one('[data-reason]', frame), shown.reason)
      setText(one('[data-log]', frame), shown.log)
    }
  }

  for (const button of all('[data-start]', frame))
    button.addEventListener('click', () => update('POST'))
  void poll(
    () => update('GET'),
    () => (status && status.state !== 'starting' ? 1500 : 150),
  )
}

export function showAddress(frame: HTMLElement, href: string, label: string): void {
  setText(one('[data-address]', frame), label)
  one<HTMLAnchorElement>('[data-new-tab]', frame).href = href
}
