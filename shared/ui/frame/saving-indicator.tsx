'use client'

import { useLayoutEffect } from 'react'

/** Shown while a change is not stored yet. Leaving the page meanwhile asks first. */
export function SavingIndicator() {
  useLayoutEffect(() => {
    const askFirst = (event: BeforeUnloadEvent) => event.preventDefault()
    window.addEventListener('beforeunload', askFirst)
    return () => window.removeEventListener('beforeunload', askFirst)
  }, [])

  return (
    <span className="saving" data-testid="saving">
      Saving…
    </span>
  )
}
