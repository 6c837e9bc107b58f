import { showAddress, type ShowApp } from './app-frame'
import { one, originAt } from '../../browser/dom'

/** Shows an app from its own port, without the live view's proxy. framed.ts answers the messages. */
export function showApp(frame: HTMLElement): ShowApp {
  const iframe = one<HTMLIFrameElement>('iframe', frame)
  const firstPage = frame.dataset.firstPage ?? '/'
  let address: URL | undefined
  let answered = false

  function setAddress(url: URL) {
    address = url
    showAddress(frame, url.href, url.host + url.pathname + url.search)
  }

  function load(url: URL) {
    setAddress(url)
    iframe.src = url.href
    answered = false
  }

  window.addEventListener('message', ({ source, origin, data }) => {
    if (source !== iframe.contentWindow || origin !== address?.origin) return
    if (typeof data?.appPath !== 'string') return
    answered = true
    setAddress(new URL(origin + data.appPath))
  })

  one('[data-reload]', frame).addEventListener('click', () => {
    if (!address || iframe.hidden) return
    // A page that has not loaded, or has failed to, cannot be asked to reload itself.
    if (answered) iframe.contentWindow?.postMessage('reload-app', address.origin)
    else iframe.src = address.href
    answered = false
  })

  // An exercise may add a page that no link in its app leads to.
  frame.querySelector('[data-to-first-page]')?.addEventListener('click', () => {
    if (address && !iframe.hidden) load(new URL(firstPage, address))
  })

  return async (port) =>
    load(new URL(address ? address.pathname + address.search : firstPage, originAt(port)))
}
