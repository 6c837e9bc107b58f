import type { Call, Frame, FrameEvent, FrameId } from '../../session'
import type { ServerStatus } from './server-status'

export type OpenFrame = Frame & {
  /** A new key makes a new iframe. */
  key: string
  path: string
  /** A page has been requested, and nothing of it has arrived. */
  loading: boolean
  /** It shows the proxy's notice that the browser is offline. */
  blocked: boolean
}

export type Held = Call & { frame: FrameId }

export type SessionState = {
  status?: ServerStatus
  frames: OpenFrame[]
  /** Oldest first. */
  held: Held[]
  failNextWrite: boolean
}

const isPageCall = (call: string) => call.startsWith('page-')

export function changeFrame(state: SessionState, id: FrameId, changes: Partial<OpenFrame>) {
  const frames = state.frames.map((frame) => (frame.id === id ? { ...frame, ...changes } : frame))
  return { ...state, frames }
}

/** A page that has gone takes its held requests with it. */
function showPage(state: SessionState, id: FrameId, changes: Partial<OpenFrame>): SessionState {
  const held = state.held.filter(({ frame }) => frame !== id)
  return changeFrame({ ...state, held }, id, { ...changes, loading: false })
}

export function reduce(state: SessionState, event: FrameEvent, scripts: boolean): SessionState {
  const { frame } = event

  switch (event.type) {
    case 'page':
      return showPage(state, frame, { path: event.path })
    case 'address':
      return changeFrame(state, frame, { path: event.path })

    case 'exchange': {
      const { kind, done, status, path } = event.exchange
      if (kind !== 'page') return state
      if (!done) return changeFrame(state, frame, { loading: true, blocked: false })
      // Without scripts, a page cannot say where it is.
      const arrived = !scripts && status !== undefined && !isRedirect(status)
      return arrived
        ? showPage(state, frame, { path })
        : changeFrame(state, frame, { loading: false })
    }
    case 'control': {
      const { control } = event
      if (control.type === 'write-failed') return { ...state, failNextWrite: false }
      if (!('call' in control)) return state
      if (control.type === 'held') return { ...state, held: [...state.held, { ...control, frame }] }
      if (control.type === 'blocked' && isPageCall(control.call)) {
        return showPage(state, frame, { path: control.path, blocked: true })
      }
      return { ...state, held: state.held.filter(({ call }) => call !== control.call) }
    }
    default:
      return state
  }
}

/** Whether a page has been answered. Without scripts, only the proxy says so. */
export const bringsPage = (event: FrameEvent) =>
  event.type === 'page' ||
  (event.type === 'exchange' && event.exchange.kind === 'page' && event.exchange.done)

export const isRedirect = (status = 0) => status >= 300 && status < 400

export const isHeldByProxy = ({ call }: Held) => isPageCall(call)
