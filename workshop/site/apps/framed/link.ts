import type { Conditions, Envelope, FrameMessage, PageSettings, SiteMessage } from '../protocol'
import { DEFAULT_SCENE } from '../scene'
import { now } from '../../session'

export type AppWindow = Window & typeof globalThis

declare global {
  interface Window {
    /** Set by the live view's bridge. */
    attachToApp?(app: AppWindow): void
  }
}

export type Link = ReturnType<typeof connectToSite>

type Message<Type> = Extract<SiteMessage, { type: Type }>

/** A framed page's line to the site's page. `conditions` is kept up to date. */
export function connectToSite(settings: PageSettings) {
  const conditions: Conditions = { ...DEFAULT_SCENE, failNextWrite: false, ...settings.conditions }

  function on<Type extends SiteMessage['type']>(
    type: Type,
    listener: (message: Message<Type>) => void,
  ) {
    window.addEventListener('message', (event: MessageEvent<Envelope<SiteMessage> | null>) => {
      if (event.source !== window.top || event.origin !== settings.site) return
      if (event.data?.workbook?.type === type) listener(event.data.workbook as Message<Type>)
    })
  }

  function post(message: FrameMessage) {
    const envelope: Envelope<FrameMessage> = { workbook: message, at: now() }
    window.top?.postMessage(envelope, settings.site)
  }

  on('conditions', (message) => Object.assign(conditions, message.conditions))
  return { conditions, on, post }
}
