import { afterPaint } from './after-paint'

declare global {
  interface Window {
    /** Milliseconds from the start of the navigation until a line of the cart was painted. */
    cartSeenAt?: number
  }
}

async function look() {
  // Streamed HTML arrives hidden, so being in the page is not enough.
  const isShown = document.querySelector('[data-testid="cart-line"]')?.checkVisibility()
  if (isShown) window.cartSeenAt = await afterPaint()
  else requestAnimationFrame(look)
}

requestAnimationFrame(look)
