import { useCallback, type ReactNode } from 'react'
import { useStore } from 'zustand'
import { Icon } from '../../components/icon'
import type { FrameId } from '../../session'
import type { AppSession } from './create-session'
import { ServerNotice } from './server-notice'
import type { OpenFrame } from './session-state'

/** `caption` takes the place of the first frame's Reload button. */
type Props = { session: AppSession; caption?: ReactNode }

/** The app, and beside it the second tab or browser if one is open. */
export function Frames({ session, caption }: Props) {
  const status = useStore(session.store, (state) => state.status)
  const [first, second] = useStore(session.store, (state) => state.frames)
  const { key, name, firstPage } = session.app
  // The live view's port is one that nobody would type.
  const addressOf = (frame: OpenFrame) => (caption ? '' : new URL(frame.origin).host) + frame.path

  return (
    <div className="app-frames">
      <div className="app-frame" data-app={key} data-state={status?.state}>
        <div className="app-toolbar" data-loading={first?.loading || undefined}>
          {caption ?? <Reload label="Reload the app" onClick={() => session.reload('first')} />}
          <span className="app-address" data-address>
            {first && addressOf(first)}
          </span>
          {firstPage && !caption && (
            // An exercise may add a page that no link in its app leads to.
            <button type="button" className="button quiet" onClick={() => session.visit(firstPage)}>
              Open {firstPage}
            </button>
          )}
          {first && (
            <a
              className="icon-button"
              href={first.origin + first.path}
              target="_blank"
              aria-label={`Open ${name} in a new tab`}
              title="Open in a new tab"
            >
              <Icon name="external" />
            </a>
          )}
        </div>
        <div className="app-viewport">
          {first ? (
            <Iframe key={first.key} session={session} id="first" title={`The app of ${name}`} />
          ) : (
            status && status.state !== 'ready' && <ServerNotice session={session} status={status} />
          )}
          <noscript>
            <p className="app-notice">This page needs JavaScript to show the running app.</p>
          </noscript>
        </div>
      </div>
      {second && (
        <section key={second.key} className="app-frame" aria-label={second.label}>
          <div className="app-toolbar" data-loading={second.loading || undefined}>
            <Reload
              label={`Reload the ${second.label.toLowerCase()}`}
              onClick={() => session.reload('second')}
            />
            <span className="app-address">{second.path}</span>
            <span className="badge renamed">{second.label}</span>
          </div>
          <div className="app-viewport">
            <Iframe session={session} id="second" title={`${second.label} of ${name}`} />
          </div>
        </section>
      )}
    </div>
  )
}

function Reload({ label, onClick }: { label: string; onClick(): unknown }) {
  return (
    <button type="button" className="button quiet" aria-label={label} onClick={onClick}>
      <Icon name="reload" /> Reload
    </button>
  )
}

type IframeProps = { session: AppSession; id: FrameId; title: string }

/** The session sets its address and its sandbox. */
function Iframe({ session, id, title }: IframeProps) {
  const attach = useCallback(
    (iframe: HTMLIFrameElement) => session.attach(id, iframe),
    [session, id],
  )
  return <iframe ref={attach} name={session.frameName(id)} title={title} />
}
