/** Close to a control's accessible name, and the same in every lesson. */
export function nameOf(element: HTMLElement): string {
  const name =
    element.getAttribute('aria-label') ??
    (element as HTMLInputElement).labels?.[0]?.textContent ??
    element.getAttribute('placeholder') ??
    element.textContent
  return name.trim()
}
