'use client'

import { use, useEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import type { Failure } from '../../domain/failure'
import { ReloadButton } from '../controls/reload-button'
import {
  announceFailure,
  clearMessage,
  getMessage,
  subscribeToMessage,
  type Message,
} from '../messages'
import { NoticeContext } from './notice'

const CONFIRMATION_MS = 4000

function clearOnLink({ target }: MouseEvent) {
  if (target instanceof Element && target.closest('a')) clearMessage()
}

/** The live region. `failure` is shown in the HTML, so with JavaScript off too. */
export function MessageRegion({ failure }: { failure?: Failure | null }) {
  const notice = use(NoticeContext)
  const inHtml = useMemo<Message | null>(() => {
    if (failure) return { id: 0, text: failure.message, tone: 'problem' }
    return notice ? { id: 0, text: notice, tone: 'notice' } : null
  }, [failure, notice])
  const message = useSyncExternalStore(subscribeToMessage, getMessage, () => inHtml)

  // Effects run again when the visitor returns to a hidden page, and an old failure is no news then.
  const announced = useRef<Failure>(null)
  useEffect(() => {
    if (!failure || failure === announced.current) return
    announced.current = failure
    announceFailure(failure)
  }, [failure])

  useEffect(() => {
    if (message?.tone !== 'confirmation') return
    const timer = setTimeout(clearMessage, CONFIRMATION_MS)
    return () => clearTimeout(timer)
  }, [message])

  useEffect(() => {
    document.addEventListener('click', clearOnLink, true)
    document.addEventListener('submit', clearMessage, true)
    window.addEventListener('popstate', clearMessage)
    return () => {
      document.removeEventListener('click', clearOnLink, true)
      document.removeEventListener('submit', clearMessage, true)
      window.removeEventListener('popstate', clearMessage)
    }
  }, [])

  return (
    <div className="message" role="status" data-testid="message">
      {/* A new key makes a screen reader say the same refusal again. */}
      {message && (
        <p key={message.id} className={message.tone}>
          {message.text}
          {message.reload && <ReloadButton />}
        </p>
      )}
    </div>
  )
}
