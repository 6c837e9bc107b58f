import { APP_ID } from '@shared/app-id'

/** The keys that this page's story has in local storage. */
export function storedKeys() {
  return Object.keys(localStorage).filter((key) => key.startsWith(APP_ID))
}

/** Tells the app that its page is going, as a real reload would, so that it stores what is waiting. */
export function leavePage() {
  dispatchEvent(new Event('pagehide'))
}

/** Removes what this page's story has stored, and nothing of Storybook's or another tab's. */
export function forgetStored() {
  storedKeys().forEach((key) => localStorage.removeItem(key))

  for (const cookie of document.cookie.split('; ')) {
    if (cookie.startsWith(APP_ID)) document.cookie = `${cookie.split('=')[0]}=; Max-Age=0; Path=/`
  }
}
