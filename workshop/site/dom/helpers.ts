export function all<T extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
) {
  return [...root.querySelectorAll<T>(selector)]
}

/** An element that the server always renders. */
export function one<T extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
) {
  const element = root.querySelector<T>(selector)
  if (!element) throw new Error(`The page has no ${selector}.`)
  return element
}

export function closest<T extends Element = HTMLElement>({ target }: Event, selector: string) {
  return target instanceof Element ? target.closest<T>(selector) : null
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}

/** An origin under this page's own host name, so that a frame's cookies count as same-site. */
export function originAt(port: number): string {
  return `http://${location.hostname}:${port}`
}
