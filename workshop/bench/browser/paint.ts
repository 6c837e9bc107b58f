import { afterPaint } from './after-paint'

export type TickTimes = Record<'clickToPaint' | 'script' | 'wait' | 'layout' | 'paint', number>

declare global {
  interface Window {
    /** Starts to time the next click, which must change this row. */
    watchTick(row: Element): void
    tickTimes: Promise<TickTimes>
  }
}

async function timeTick(row: Element): Promise<TickTimes> {
  let clicked = NaN
  let frameBegan = 0
  let frame = 0
  function noteFrame() {
    frameBegan = performance.now()
    frame = requestAnimationFrame(noteFrame)
  }
  function noteClick(event: Event) {
    clicked = event.timeStamp
    frame = requestAnimationFrame(noteFrame)
  }
  window.addEventListener('click', noteClick, { capture: true, once: true })

  // The browser ticks the box by itself. Only the row's class shows that React has rendered it.
  const changed = await new Promise<number>((resolve) => {
    new MutationObserver((_, observer) => {
      observer.disconnect()
      resolve(performance.now())
    }).observe(row, { attributeFilter: ['class'] })
  })
  // A new ResizeObserver is called between layout and paint, in the first frame that can show this.
  const laidOut = await new Promise<number>((resolve) => {
    new ResizeObserver((_, observer) => {
      observer.disconnect()
      resolve(performance.now())
    }).observe(row)
  })
  cancelAnimationFrame(frame)
  const painted = await afterPaint()

  const layoutBegan = Math.max(frameBegan, changed)
  return {
    clickToPaint: painted - clicked,
    script: changed - clicked,
    wait: layoutBegan - changed,
    layout: laidOut - layoutBegan,
    paint: painted - laidOut,
  }
}

window.watchTick = (row) => {
  window.tickTimes = timeTick(row)
}
