import { afterPaint } from './after-paint'

declare global {
  interface Window {
    /** Starts to watch for `selector` to match, or to stop matching, `changes` times. */
    watchFor(selector: string, changes: number): void
    /** These two are times on the machine's clock, which every page shares. */
    clickedAt: number
    paintedAt: Promise<number>
  }
}

window.addEventListener(
  'click',
  ({ timeStamp }) => (window.clickedAt = performance.timeOrigin + timeStamp),
  { capture: true },
)

async function timePaint(selector: string, changes: number) {
  const matches = () => document.querySelector(selector) !== null
  let matched = matches()

  await new Promise<void>((resolve) => {
    new MutationObserver((_, observer) => {
      if (matches() === matched) return
      matched = !matched
      if (--changes > 0) return
      observer.disconnect()
      resolve()
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['class'] })
  })
  await new Promise(requestAnimationFrame)
  return performance.timeOrigin + (await afterPaint())
}

window.watchFor = (selector, changes) => {
  window.paintedAt = timePaint(selector, changes)
}
