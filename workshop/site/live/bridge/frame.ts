import { restoreAutofocus } from '../../apps/framed/autofocus'
import type { AppWindow } from '../../apps/framed/link'
import { allowScripts } from '../../apps/panel/loader'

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
    onPage(app, scripts)
    restoreAutofocus(app.document)
  }

  /** Null if a link has taken the frame to another origin. */
  const page = () => iframe?.contentDocument ?? null

  function currentPath(): string {
    const url = page()?.location
    if (url?.origin === location.origin && url.protocol !== 'about:')
      path = url.pathname + url.search
    return path
  }

  // The script that the proxy adds to each page calls this.
  window.attachToApp = (app) => attach(app, true)

  return {
    page,
    path: currentPath,
    hasScripts: () => hasScripts,
    isSaving: () => Boolean(page()?.querySelector('[data-testid=saving]')),
    hasPage: () => seen.has(page() ?? document),

    isReady(): boolean {
      const current = page()
      if (!current || !seen.has(current) || performance.now() < leavingUntil) return false
      return !hasScripts || isHydrated(current)
    },

    /** Uses a new iframe, so that the browser's history gets no extra entry. */
    open(to: string, scripts: boolean) {
      iframe?.remove()
      const frame = document.createElement('iframe')
      // The site knows a frame by its name.
      Object.assign(frame, { name: window.name, title: 'The app', src: to })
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

/** A whole app says so. In a smallest version, React has by then marked the first control. */
function isHydrated(page: Document): boolean {
  if (page.documentElement.hasAttribute('data-ready')) return true
  if (page.querySelector('[data-testid=header-count]')) return false
  const control = page.querySelector('button, [type=search]')
  return Object.keys(control ?? {}).some((key) => key.startsWith('__react'))
}
