import { all, one } from '../../dom/helpers'

const LINKS = '.lesson-text .prose a'
const READER_MOVES = ['wheel', 'pointerdown', 'keydown', 'resize']

/**
 * Keeps a link of the text at its height in the window while `change` runs, and until the reader
 * next moves. A scene may open the inspector, which narrows the text and moves every line.
 */
export async function holdInPlace(link: HTMLElement, change: () => Promise<void>): Promise<void> {
  const app = one('.lesson-app').getBoundingClientRect()
  const { top, right } = link.getBoundingClientRect()
  if (app.left < right) {
    // On a narrow screen the app is under the text. Back returns to the link.
    await change()
    return one('.lesson-app').scrollIntoView({ block: 'end' })
  }

  // The text may be replaced by a fresh copy, so the link is found again by its position.
  const index = all(LINKS).indexOf(link)
  function restore() {
    const current = all(LINKS)[index]
    if (current) window.scrollBy(0, current.getBoundingClientRect().top - top)
  }
  const observer = new ResizeObserver(restore)
  const released = new AbortController()
  function release() {
    observer.disconnect()
    released.abort()
  }
  observer.observe(document.body)
  for (const name of [...READER_MOVES, 'popstate']) {
    window.addEventListener(name, release, { signal: released.signal, passive: true })
  }

  await change()
  if (!released.signal.aborted) restore()
}
