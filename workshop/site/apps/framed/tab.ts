import type { Link } from './link'

/**
 * A real tab hears `focus` and `visibilitychange` when a person comes back to it. An iframe is always
 * in view, and gets `focus` after every click on the site's controls, which is no return to the tab.
 */
export function actAsTab(link: Link): void {
  window.addEventListener('focus', (event) => {
    if (!event.isTrusted) return
    event.stopImmediatePropagation()
    link.post({ type: 'focused' })
  })
  link.on('shown', () => {
    window.dispatchEvent(new Event('focus'))
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
  })
}
