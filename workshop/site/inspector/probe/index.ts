import type { Outline, PanelMessage, ProbeMessage } from '../protocol'
import { watchAddress } from './address'
import { watchCookies } from './cookies'
import { createJournal } from './journal'
import { watchPresses } from './presses'
import { watchReact } from './react'
import { watchRequests } from './requests'
import { watchStorage } from './storage'
import { watchEventSources } from './streams'

type ProbeLink = {
  /** Whether the inspector was open when the page was requested. */
  inspecting: boolean
  /** Arrives as a `probe` event. `data` must survive `structuredClone`. */
  send(data: unknown): void
  onMessage(listener: (data: unknown) => void): void
}

/**
 * Runs in a framed page before the app's scripts, and records while the inspector is open. The
 * caller patches `fetch` and `history`, and passes on what happens there.
 */
export function startProbe(link: ProbeLink) {
  const send = (message: ProbeMessage) => link.send(message)
  const journal = createJournal(send)
  let outline: Outline | undefined

  const address = watchAddress(journal)
  const places = [watchReact(journal, () => outline), address, watchStorage(journal)]
  watchCookies(journal, send)
  watchEventSources(journal)
  watchPresses(journal)

  function record() {
    journal.isRecording = true
    for (const place of places) place.baseline()
  }

  link.onMessage((data) => {
    const message = data as PanelMessage
    if (message.type === 'stop') return journal.stop()
    outline = message.outline
    journal.isReady = true
    if (!journal.isRecording) record()
    journal.flushSoon()
  })
  window.addEventListener('pagehide', journal.flush)

  send({ type: 'hello', at: journal.now() })
  if (link.inspecting) record()
  return { interceptor: watchRequests(journal), noteAddress: address.note }
}
