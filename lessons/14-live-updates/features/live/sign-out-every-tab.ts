import { useEffect } from 'react'
import { APP_ID } from '@shared/app-id'

const KEY = `${APP_ID}:signing-out`

/** Signing out loads a new page, and `sessionStorage` is how this tab remembers it there. */
export function noteSignOut() {
  sessionStorage.setItem(KEY, 'true')
}

/**
 * When one tab signs out, the others reload, hidden ones too, and so keep nothing of that person.
 * The stream cannot do this: to it an expired session looks the same, and there typed text must stay.
 */
export function useSignOutEveryTab(viewer: string) {
  useEffect(() => {
    const tabs = new BroadcastChannel(KEY)
    try {
      if (!viewer && sessionStorage.getItem(KEY)) tabs.postMessage('signed out')
      sessionStorage.removeItem(KEY)
    } catch {
      // A browser that blocks cookies blocks storage too, and nobody has signed in on it.
    }
    if (viewer) tabs.onmessage = () => location.reload()
    return () => tabs.close()
  }, [viewer])
}
