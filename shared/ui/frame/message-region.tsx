'use client'

import { useEffect, useMemo, useSyncExternalStore } from 'react'
import type { Failure } from '../../domain/changes'
import { announce, clearMessage, getMessage, subscribeToMessage, type Message } from '../messages'

const CONFIRMATION_MS = 4000

function clearOnLink({ target }: MouseEvent) {
  if (target instanceof Element && target.closest('a')) clearMessage()
}

/** The live region. `failure` is a refusal that came with the page, as it does without scripts. */
export function MessageRegion({ failure }: { failure?: Failure | null }) {
  const inHtml = useMemo<Message | null>(
    () => (failure ? { id: 0, text: failure.message, tone: 'problem' } : null),
    [failure],
  )
  const message = useSyncExternalStore(subscribeToMessage, getMessage, () => inHtml)

  useEffect(() => {
    if (failure) announce(failure.message)
  }, [failure])

  useEffect(() => {
    if (message?.tone !== 'confirmation') return
    const timer = setTimeout(clearMessage, CONFIRMATION_MS)
    return () => clearTimeout(timer)
  }, [message])

  useEffect(() => {
    document.addEventListener('click', clearOnLink, true)
    window.addEventListener('popstate', clearMessage)
    return () => {
      document.removeEventListener('click', clearOnLink, true)
      window.removeEventListener('popstate', clearMessage)
    }
  }, [])

  return (
    <div className="message" role="status" data-testid="message">
      {/* A new key makes a screen reader say the same refusal again. */}
      {message && (
        <p key={message.id} className={message.tone}>
          {message.text}
        </p>
      )}
    </div>
  )
}
