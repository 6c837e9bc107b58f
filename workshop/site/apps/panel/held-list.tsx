import { useRef } from 'react'
import { useStore } from 'zustand'
import { isWrite } from '../../session/request-kinds'
import type { Verdict } from '../../session'
import type { AppSession } from './create-session'
import type { Held } from './session-state'

const CHOICES: { verdict: Verdict; label: string; hint: string }[] = [
  { verdict: 'released', label: 'Release', hint: 'Let it through' },
  { verdict: 'failed', label: 'Fail', hint: 'Answer with an error. Nothing is stored' },
  { verdict: 'lost', label: 'Lose answer', hint: 'The server does it, and the app never hears' },
]

export function HeldList({ session }: { session: AppSession }) {
  const held = useStore(session.store, (state) => state.held)
  const frames = useStore(session.store, (state) => state.frames)
  const list = useRef<HTMLElement>(null)

  function decide(request: Held, verdict: Verdict) {
    // The button is about to go. From here, Tab leads to the next held request.
    list.current?.focus()
    session.decide(request, verdict)
  }

  function describe({ after, frame }: Held): string {
    const where = frames.length > 1 && frames.find(({ id }) => id === frame)?.label
    return [where, after && `after “${after}”`].filter(Boolean).join(' · ')
  }

  return (
    <section ref={list} className="held" aria-label="Held requests" tabIndex={-1}>
      {held.length === 0 && <p>No request is held. Use the app, and its requests wait here.</p>}
      <ol aria-live="polite">
        {held.map((request) => (
          <li key={request.call} data-testid="held-request">
            <div id={`held-${request.call}`}>
              <code title={request.path}>
                {!isWrite(request.method) && 'Answer to '}
                {request.method} {request.path.replace(/[?&]_rsc(=[^&]*)?$/, '')}
              </code>
              <small>{describe(request)}</small>
            </div>
            {CHOICES.map(({ verdict, label, hint }) => (
              <button
                key={verdict}
                type="button"
                className={verdict === 'released' ? 'button primary' : 'button'}
                title={hint}
                aria-describedby={`held-${request.call}`}
                onClick={() => decide(request, verdict)}
              >
                {label}
              </button>
            ))}
          </li>
        ))}
      </ol>
    </section>
  )
}
