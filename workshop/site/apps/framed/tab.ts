import type { Link } from './link'

/** A real tab hears `visibilitychange` when a person comes back to it. Frames are always in view. */
export function actAsTab(link: Link): void {
  window.addEventListener('focus', () => link.post({ type: 'focused' }))
  link.on('shown', () => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })))
}
