import type { StoryContext } from '@storybook/nextjs-vite'
import { action } from 'storybook/actions'
import { clearMessage } from '@shared/ui/messages'
import { forgetStored, leavePage } from './browser-storage'

let running: AbortSignal | undefined
let needsNewPage = false

export function reloadBeforeNextStory() {
  needsNewPage = true
}

/** The page's address names the story, so the filter joins it instead of replacing it. */
function showFilter(filter: string | null) {
  const url = new URL(location.href)
  if (filter) url.searchParams.set('filter', filter)
  else url.searchParams.delete('filter')
  history.replaceState(history.state, '', url)
}

function stayOnStory(event: MouseEvent) {
  const link = event.target instanceof Element && event.target.closest('a')
  if (!link) return
  event.preventDefault()
  action('link')(link.getAttribute('href'))
}

function forget() {
  leavePage()
  clearMessage()
  forgetStored()
  showFilter(null)
}

/** Gives a story a clean page, and leaves one behind. */
export async function isolate({ abortSignal: signal, canvasElement }: StoryContext) {
  // This runs again when a control changes. The signal stays the same until the story ends.
  if (signal === running) return
  if (needsNewPage) await new Promise(() => location.reload())
  running = signal
  forget()

  history.pushState = (_state, _title, href) =>
    showFilter(new URL(href ?? '', location.href).searchParams.get('filter'))
  canvasElement.addEventListener('click', stayOnStory, { signal })
  // "Saving…" asks before the page is left, but a story has nothing to lose.
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), { signal })
  addEventListener('pagehide', ({ isTrusted }) => isTrusted && forgetStored(), { signal })

  signal.addEventListener('abort', () => {
    Reflect.deleteProperty(history, 'pushState')
    forget()
  })
}
