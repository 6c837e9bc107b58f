// Next.js adds this to an app only when the site has started it. A page on another port can
// neither read a frame's address nor reload it, so the app does both on the site's behalf.

function report() {
  window.parent.postMessage({ appPath: location.pathname + location.search }, '*')
}

if (window.parent !== window) {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method]
    history[method] = (...args) => {
      original.apply(history, args)
      report()
    }
  }
  window.addEventListener('popstate', report)
  window.addEventListener('message', ({ source, data }) => {
    if (source === window.parent && data === 'reload-app') location.reload()
  })
  report()
}

export {}
