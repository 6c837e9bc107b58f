/** Next.js keeps a page that was left in the document. React hides it with this inline style. */
const HIDDEN = '[style*="display: none !important"]'

/** As `querySelectorAll`, without what is on a hidden page. It forces no layout. */
export function queryShown(page: Document, selector: string): HTMLElement[] {
  return [...page.querySelectorAll<HTMLElement>(selector)].filter((found) => !found.closest(HIDDEN))
}
