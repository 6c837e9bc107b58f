import type { ProbeLink } from '../../session'
import type { Outline, PanelMessage, ProbeMessage } from '../protocol'
import { watchAddress } from './address'
import { watchCookies } from './cookies'
import { createJournal } from './journal'
import { watchPresses } from './presses'
import { watchReact } from './react'
import { watchRequests } from './requests'
import { watchStorage } from './storage'
import { watchEventSources } from './streams'

/** Runs in a framed page before the app's scripts. It records only while the inspector is open. */
export function startProbe(link: ProbeLink): void {
  const send = (message: ProbeMessage) => link.send(message)
  const journal = createJournal(send)
  let outline: Outline | undefined

  const places = [watchReact(journal, () => outline), watchAddress(journal), watchStorage(journal)]
  watchCookies(journal, send)
  watchRequests(journal)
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
}
