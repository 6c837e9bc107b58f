/** Turns `data-autofocus` (see ../proxy/frame-html.ts) back into `autofocus` before React hydrates. */
export function restoreAutofocus(page: Document): void {
  function restore() {
    const field = page.querySelector<HTMLElement>('[data-autofocus]')
    if (!field) return
    field.removeAttribute('data-autofocus')
    field.autofocus = true
    // A frame that loads must not take the focus from the text, or from another frame.
    if (document.hasFocus()) field.focus()
  }

  restore()
  if (page.readyState !== 'loading') return
  const observer = new MutationObserver(restore)
  observer.observe(page, { subtree: true, childList: true })
  page.addEventListener('DOMContentLoaded', () => {
    restore()
    observer.disconnect()
  })
}
