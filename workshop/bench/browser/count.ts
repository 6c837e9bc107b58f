import { interceptFetch } from '../../contract/probes/fetch'
import { watchRenders } from '../../contract/probes/renders'

declare global {
  interface Window {
    rendered: { views: number; rows: number }
    /** Resets the counts, and holds back every request but a GET until `releaseWrites` is called. */
    startCounting(): void
    releaseWrites(): void
  }
}

window.rendered = { views: 0, rows: 0 }

// A production build minifies component names, so a row is recognised by the element it renders.
watchRenders(window, (_names, fibers) => {
  window.rendered.views += fibers.length
  window.rendered.rows += fibers.filter(({ child }) => {
    const element = child?.stateNode
    return element instanceof HTMLElement && element.dataset.testid === 'todo-item'
  }).length
})

let released = Promise.resolve()

interceptFetch(async (request, send) => {
  if (request.method !== 'GET') await released
  return send(request)
})

window.startCounting = () => {
  window.rendered = { views: 0, rows: 0 }
  released = new Promise((resolve) => (window.releaseWrites = resolve))
}
