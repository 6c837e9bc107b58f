import { watchRenders } from '../../contract/probes/renders'

declare global {
  interface Window {
    rendered: { views: number; rows: number }
    /** Counts from zero, and keeps writes from leaving until `releaseWrites` is called. */
    startCounting(): void
    releaseWrites(): void
  }
}

window.rendered = { views: 0, rows: 0 }

// A production build has no names left, so a row is known by the element that it returns.
watchRenders(window, (_names, fibers) => {
  window.rendered.views += fibers.length
  window.rendered.rows += fibers.filter(({ child }) => {
    const element = child?.stateNode
    return element instanceof HTMLElement && element.dataset.testid === 'todo-item'
  }).length
})

let released = Promise.resolve()
const send = window.fetch

window.fetch = async (input, options) => {
  const method = options?.method ?? (input instanceof Request ? input.method : 'GET')
  if (method !== 'GET') await released
  return send(input, options)
}

window.startCounting = () => {
  window.rendered = { views: 0, rows: 0 }
  released = new Promise((resolve) => (window.releaseWrites = resolve))
}
