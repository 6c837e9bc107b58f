import { afterPaint } from './after-paint'

declare global {
  interface Window {
    /** Milliseconds from the start of the navigation until a line of the cart was painted. */
    cartSeenAt: Promise<number>
  }
}

window.cartSeenAt = new Promise((resolve) => {
  if (location.pathname !== '/cart') return
  requestAnimationFrame(function look() {
    // Streamed HTML arrives hidden, so being in the page is not enough.
    const isShown = document.querySelector('[data-testid="cart-line"]')?.checkVisibility()
    if (isShown) resolve(afterPaint())
    else requestAnimationFrame(look)
  })
})
