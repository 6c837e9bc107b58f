import type { StoreEnhancer } from 'redux'

type Listeners = {
  /** Wraps each Redux store, inside its middleware. */
  enhancer: StoreEnhancer
  /** For a store that reports by itself, as Zustand's does. `jumpTo` sets its state, as time travel does. */
  onReport(state: unknown, action: unknown, jumpTo: (state: unknown) => void): void
}

type Connection = {
  send(action: unknown, state: unknown): void
  subscribe(listener: (message: object) => void): unknown
}
type Extension = ((options?: object) => StoreEnhancer) & { connect(options?: object): Connection }
type Compose = (...enhancers: StoreEnhancer[]) => StoreEnhancer
type ComposeWithOptions = Compose & ((options: object) => Compose)

/**
 * Speaks the protocol of the Redux DevTools extension, and passes everything on to the real one.
 * Playwright sends this function to a page as text, so it may use nothing outside its own body.
 */
export function standInForDevTools({ enhancer, onReport }: Listeners) {
  const compose: Compose =
    (...enhancers) =>
    (createStore) =>
      enhancers.reduceRight((create, enhance) => enhance(create), createStore)

  /** Takes over a global. What the extension has put there, or puts there later, is kept behind it. */
  function standIn<Value>(name: string, make: (real: Value | undefined) => Value) {
    let current = make(Reflect.get(window, name))
    Object.defineProperty(window, name, {
      configurable: true,
      get: () => current,
      set: (real: Value) => (current = make(real)),
    })
  }

  standIn<ComposeWithOptions>('__REDUX_DEVTOOLS_EXTENSION_COMPOSE__', (real) => {
    // It takes either the enhancers, or options and then the enhancers.
    function composeWatching(...args: StoreEnhancer[] | [object]) {
      const [options] = args
      if (typeof options !== 'object')
        return (real ?? compose)(...(args as StoreEnhancer[]), enhancer)
      return (...enhancers: StoreEnhancer[]) => (real?.(options) ?? compose)(...enhancers, enhancer)
    }
    return composeWatching as ComposeWithOptions
  })

  standIn<Extension>('__REDUX_DEVTOOLS_EXTENSION__', (real) => {
    const enhance = (options?: object) => (real ? compose(enhancer, real(options)) : enhancer)

    function connect(options?: object): Connection {
      const connection = real?.connect(options)
      const listeners: ((message: object) => void)[] = []
      function jumpTo(state: unknown) {
        const payload = { type: 'JUMP_TO_STATE' }
        for (const hear of listeners)
          hear({ type: 'DISPATCH', payload, state: JSON.stringify(state) })
      }

      return {
        ...{ init() {}, unsubscribe() {}, error() {} },
        ...connection,
        subscribe(listener) {
          listeners.push(listener)
          return connection?.subscribe(listener) ?? (() => {})
        },
        send(action, state) {
          onReport(state, action, jumpTo)
          connection?.send(action, state)
        },
      }
    }
    return Object.assign(enhance, real, { connect })
  })
}
