import type { AppWindow } from './local-writes'

/** How long a page counts as being left before its request has reached the proxy. */
const LEAVING = 1000

/** The app's frame. `onPage` gets each new document, ahead of its scripts if it may run any. */
export function createStage(onPage: (app: AppWindow, scripts: boolean) => void) {
  const seen = new WeakSet<Document>()
  let iframe: HTMLIFrameElement | undefined
  let hasScripts = true
  let leavingUntil = 0
  let path = ''

  const leave = () => (leavingUntil = performance.now() + LEAVING)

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
    // Repeated input must not pull the keyboard away from the app that the person is using.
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

  /** Null while the frame is on another origin, where a link has led it. */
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

    /** In a new frame, which adds no step to the browser's history. */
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

/** Undoes the proxy's renaming, before hydration can see it. */
function restoreAutofocus(page: Document) {
  const field = page.querySelector<HTMLElement>('[data-autofocus]')
  if (!field) return
  field.removeAttribute('data-autofocus')
  field.autofocus = true
  field.focus()
}
