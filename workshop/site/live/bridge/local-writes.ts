export type AppWindow = Window & typeof globalThis

/**
 * Fails a write that never reaches the proxy, in the way a browser does: local storage throws
 * when it is full, and a refused cookie is dropped silently.
 */
export function interceptLocalWrites(app: AppWindow, shouldFail: (place: string) => boolean): void {
  const { setItem } = app.Storage.prototype
  app.Storage.prototype.setItem = function (key, value) {
    if (this === app.localStorage && shouldFail('local storage')) {
      throw new app.DOMException('The workbook failed this write on purpose.', 'QuotaExceededError')
    }
    setItem.call(this, key, value)
  }

  const { prototype } = app.Document
  Object.defineProperty(app.document, 'cookie', {
    configurable: true,
    get: () => Reflect.get(prototype, 'cookie', app.document),
    set: (cookie) =>
      shouldFail('a cookie') || Reflect.set(prototype, 'cookie', cookie, app.document),
  })
}
