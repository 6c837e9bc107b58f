import type { ReactNode } from 'react'
import type { App } from './app'
import { MAX_RUNNING, STEPS } from './status'
import type { Context } from '../context'
import { Icon } from '../components/icon'

/** Starts the apps that a page shows, if this request is allowed to. */
export function openApps({ site, mayStart }: Context, apps: App[]): void {
  if (mayStart) for (const app of apps) site.pool.open(app)
}

type Props = {
  app: App
  context?: Context
  /** Only the live view passes this. It replaces the reload button, and marks the frame as measured. */
  caption?: ReactNode
}

/** An app in a frame, with every state it can be in. browser/app-frame.ts shows the right one. */
export function AppFrame({ app, caption }: Props) {
  return (
    <div
      className="app-frame"
      data-app={app.key}
      data-first-page={app.firstPage}
      data-measured={caption ? '' : undefined}
    >
      <div className="app-toolbar">
        {caption ?? (
          <button type="button" className="icon-button" data-reload aria-label="Reload the app">
            <Icon name="reload" />
          </button>
        )}
        <span className="app-address" data-address />
        {app.firstPage && (
          <button type="button" className="button quiet" data-to-first-page>
            Open {app.firstPage}
          </button>
        )}
        <a
          className="icon-button"
          data-new-tab
          target="_blank"
          aria-label={`Open ${app.name} in a new tab`}
          title="Open in a new tab"
          hidden
        >
          <Icon name="external" />
        </a>
      </div>
      <div className="app-viewport">
        <iframe title={`The app of ${app.name}`} hidden />
        <noscript>
          <p className="app-notice">This page needs JavaScript to show the running app.</p>
        </noscript>
        <div role="status" className="app-notice" data-when="starting" hidden>
          <strong>Starting {app.name}</strong>
          <ol className="steps">
            {Object.entries(STEPS).map(([step, label]) => (
              <li key={step} data-step={step}>
                {label}
              </li>
            ))}
          </ol>
        </div>
        <Notice when="idle" title={`The server of ${app.name} is not running`} action="Start it" />
        <Notice when="evicted" title="Stopped to make room" action="Start it again">
          <p>At most {MAX_RUNNING} apps run at once, and this one was opened longest ago.</p>
        </Notice>
        <Notice when="failed" title={`The server of ${app.name} failed`} action="Try again">
          <p data-reason />
          <pre data-log tabIndex={0} />
        </Notice>
        <Notice when="offline" title="The workbook has stopped">
          <p>
            Run <code>npm start</code> to carry on.
          </p>
        </Notice>
      </div>
    </div>
  )
}

type NoticeProps = { when: string; title: string; action?: string; children?: ReactNode }

function Notice({ when, title, action, children }: NoticeProps) {
  return (
    <div
      role={when === 'failed' ? 'alert' : 'status'}
      className="app-notice"
      data-when={when}
      hidden
    >
      <strong>{title}</strong>
      {children}
      {action && (
        <button type="button" className="button primary" data-start>
          {action}
        </button>
      )}
    </div>
  )
}
