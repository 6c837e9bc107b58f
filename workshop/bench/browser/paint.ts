import { afterPaint } from './after-paint'

declare global {
  interface Window {
    /** Starts to time the next click, which must change this row. */
    watchTick(row: Element): void
    clickToPaint: Promise<number>
  }
}

async function timeTick(row: Element) {
  let clicked = NaN
  window.addEventListener('click', ({ timeStamp }) => (clicked = timeStamp), {
    capture: true,
    once: true,
  })

  // The browser ticks the box by itself. Only the row's class shows that React has rendered it.
  await new Promise<void>((resolve) => {
    new MutationObserver((_, observer) => {
      observer.disconnect()
      resolve()
    }).observe(row, { attributeFilter: ['class'] })
  })
  // A new ResizeObserver is called between layout and paint, in the first frame that can show this.
  await new Promise<void>((resolve) => {
    new ResizeObserver((_, observer) => {
      observer.disconnect()
      resolve()
    }).observe(row)
  })
  return (await afterPaint()) - clicked
}

window.watchTick = (row) => {
  window.clickToPaint = timeTick(row)
}
