import type { AppWindow } from './local-writes'

/** After a navigation starts, the frame counts as busy for this long, until the proxy reports it. */
const NAVIGATION_TIMEOUT = 1000

/** The app's frame. `onPage` is called for each new document, before any of its scripts run. */
export function createFrame(onPage: (app: AppWindow, scripts: boolean) => void) {
  const seen = new WeakSet<Document>()
  let iframe: HTMLIFrameElement | undefined
  let hasScripts = true
  let leavingUntil = 0
  let path = ''

  const leave = () => (leavingUntil = performance.now() + NAVIGATION_TIMEOUT)

  function attach(app: AppWindow, scripts: boolean) {
    if (seen.has(app.document)) return
    seen.add(app.document)
    hasScripts = scripts
    leavingUntil = 0

    if (!scripts) {
      app.document.addEventListener('submit', leave)
      app.document.addEventListener(
        'click',
        ({ target }) => (target as Element).closest('a') && leave(),
      )
    }
    // Repeated input must not take the focus from the app that the person is typing in.
    const { focus } = app.HTMLElement.prototype
    app.HTMLElement.prototype.focus = function (options) {
      if (document.hasFocus()) focus.call(this, options)
    }
    new MutationObserver(() => restoreAutofocus(app.document)).observe(app.document, {
      subtree: true,
      childList: true,
    })
    onPage(app, scripts)
    restoreAutofocus(app.document)
  }

  function allowScripts(frame: HTMLIFrameElement, allowed: boolean) {
    if (allowed) frame.removeAttribute('sandbox')
    else frame.setAttribute('sandbox', 'allow-same-origin allow-forms')
  }

  /** Null if a link has taken the frame to another origin. */
  const page = () => iframe?.contentDocument ?? null

  function currentPath(): string {
    const url = page()?.location
    if (url?.origin === location.origin && url.protocol !== 'about:')
      path = url.pathname + url.search
    return path
  }

  // The proxy puts a call to this at the top of each page.
  Object.assign(window, { attachToApp: (app: AppWindow) => attach(app, true) })

  return {
    page,
    path: currentPath,
    hasScripts: () => hasScripts,
    isSaving: () => Boolean(page()?.querySelector('[data-testid=saving]')),
    hasPage: () => seen.has(page() ?? document),

    isReady(): boolean {
      const current = page()
      if (!current || !seen.has(current) || performance.now() < leavingUntil) return false
      return !hasScripts || current.documentElement.hasAttribute('data-ready')
    },

    close: () => iframe?.remove(),

    /** Uses a new iframe, so that the browser's history gets no extra entry. */
    open(to: string, scripts: boolean) {
      iframe?.remove()
      const frame = Object.assign(document.createElement('iframe'), { title: 'The app', src: to })
      allowScripts(frame, scripts)
      frame.addEventListener(
        'load',
        () => page() && attach(frame.contentWindow as AppWindow, false),
      )
      document.body.append((iframe = frame))
      path = to
    },

    /** Always a GET: `reload()` would post a form again. */
    reload(scripts: boolean) {
      if (!iframe) return
      allowScripts(iframe, scripts)
      leave()
      iframe.contentWindow?.location.replace(location.origin + currentPath())
    },
  }
}

/** Turns `data-autofocus` (see rewrite-html.ts) back into `autofocus` before React hydrates. */
function restoreAutofocus(page: Document) {
  const field = page.querySelector<HTMLElement>('[data-autofocus]')
  if (!field) return
  field.removeAttribute('data-autofocus')
  field.autofocus = true
  field.focus()
}
