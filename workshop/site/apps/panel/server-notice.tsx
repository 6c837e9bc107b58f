import type { ReactNode } from 'react'
import { MAX_RUNNING, STEPS } from '../status'
import type { AppSession } from './create-session'
import type { ServerStatus } from './server-status'

type Props = { session: AppSession; status: Exclude<ServerStatus, { state: 'ready' }> }

/** Stands in a frame's place while there is no app to show. */
export function ServerNotice({ session, status }: Props) {
  const { name } = session.app
  const start = (label: string) => (
    <button type="button" className="button primary" onClick={session.startServer}>
      {label}
    </button>
  )

  switch (status.state) {
    case 'starting':
      return (
        <Notice title={`Starting ${name}`}>
          <ol className="steps">
            {Object.entries(STEPS).map(([step, label]) => (
              <li key={step} aria-current={step === status.step ? 'step' : undefined}>
                {label}
              </li>
            ))}
          </ol>
        </Notice>
      )
    case 'idle':
      return <Notice title={`The server of ${name} is not running`}>{start('Start it')}</Notice>
    case 'evicted':
      return (
        <Notice title="Stopped to make room">
          <p>At most {MAX_RUNNING} apps run at once, and this one was opened longest ago.</p>
          {start('Start it again')}
        </Notice>
      )
    case 'failed':
      return (
        <Notice role="alert" title={`The server of ${name} failed`}>
          <p>{status.reason}</p>
          {status.log && <pre tabIndex={0}>{status.log}</pre>}
          {start('Try again')}
        </Notice>
      )
    case 'offline':
      return (
        <Notice title="The workbook has stopped">
          <p>
            Run <code>npm start</code> to carry on.
          </p>
        </Notice>
      )
  }
}

type NoticeProps = { role?: 'status' | 'alert'; title: string; children: ReactNode }

function Notice({ role = 'status', title, children }: NoticeProps) {
  return (
    <div key={role} role={role} className="app-notice">
      <strong>{title}</strong>
      {children}
    </div>
  )
}
