import type { StoryContext } from '@storybook/nextjs-vite'
import { spyOn } from 'storybook/test'
import { APP_ID } from '@shared/app-id'
import { clearMessage } from '@shared/ui/messages'
import { handlers, resetApi } from '../mocks/api'
import { msw } from '../mocks/msw'
import { forgetStored, leavePage } from './browser-storage'

// "Saving…" asks before the page is left, but a story has nothing to lose.
addEventListener('beforeunload', (event) => event.stopImmediatePropagation())
addEventListener('pagehide', ({ isTrusted }) => {
  if (!isTrusted) return
  forgetStored()
  indexedDB.deleteDatabase(APP_ID)
})

/** The page's URL names the story, so the todos' filter joins its query instead of replacing it. */
function showFilter(href: string | URL) {
  const filter = new URL(href, location.origin).searchParams.get('filter')
  const url = new URL(location.href)
  if (filter) url.searchParams.set('filter', filter)
  else url.searchParams.delete('filter')
  history.replaceState(history.state, '', url)
}

async function cleanUp() {
  msw.close()
  // The story's queued writes now fail one after another, and each announces that.
  await new Promise((resolve) => setTimeout(resolve))
  leavePage()
  forgetStored()
  resetApi()
  clearMessage()
  showFilter('')
}

let cleaned = Promise.resolve()

/** Gives a story the mock API, and removes all that the story leaves behind. */
export async function cleanPage({ abortSignal }: StoryContext) {
  // A docs page starts the next story without waiting for the last one's clean-up.
  await cleaned
  abortSignal.onabort = () => (cleaned = cleanUp())
  msw.listen(handlers)
  spyOn(history, 'pushState').mockImplementation((_state, _title, href) => showFilter(href ?? ''))
  // React warns if a write ends while Storybook unmounts the story, so that has to wait.
  return () => cleaned
}
