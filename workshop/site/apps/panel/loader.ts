export type Load = {
  iframe: HTMLIFrameElement
  origin: string
  path: string
  scripts: boolean
  /** `opened` and `started-over` come with a new iframe. */
  reason: 'opened' | 'started-over' | 'visited' | 'reloaded'
}

/** How the app gets into an iframe. The live view puts its bridge in between. */
export type Loader = {
  /** The origin to show the app at, if not its own. */
  origin?(): Promise<string>
  load(load: Load): void | Promise<void>
  appWindow(iframe: HTMLIFrameElement): Window | null | undefined
}

/** It takes effect with the iframe's next page. */
export function allowScripts(iframe: HTMLIFrameElement, allowed: boolean): void {
  if (allowed) iframe.removeAttribute('sandbox')
  else iframe.setAttribute('sandbox', 'allow-same-origin allow-forms')
}

export const directLoader: Loader = {
  load({ iframe, origin, path, scripts }) {
    allowScripts(iframe, scripts)
    // `replace` adds no entry to the browser's history, and never posts a form again.
    if (iframe.src) iframe.contentWindow?.location.replace(origin + path)
    else iframe.src = origin + path
  },
  appWindow: (iframe) => iframe.contentWindow,
}
