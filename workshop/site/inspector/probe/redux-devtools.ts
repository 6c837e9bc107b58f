// Speaks the protocol of the Redux DevTools extension, and passes everything on to the real one.
import type { Store, StoreEnhancer } from 'redux'

export type Listeners = {
  /** `action` is absent when the state changed without one, as it does in time travel. */
  onRedux(store: Store, action?: unknown): void
  /** For a store that reports to the extension by itself, as Zustand's does. */
  onReport(state: unknown, action: unknown): void
}

type Connection = {
  send(action: unknown, state: unknown): void
}
type Extension = ((options?: object) => StoreEnhancer) & { connect(options?: object): Connection }
type Compose = (...enhancers: StoreEnhancer[]) => StoreEnhancer
type ComposeWithOptions = Compose & ((options: object) => Compose)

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

export function watchReduxDevTools({ onRedux, onReport }: Listeners) {
  const watch: StoreEnhancer = (createStore) => (reducer, preloaded) => {
    const store = createStore(reducer, preloaded)
    let current: unknown
    // The first subscriber hears of an action before any other can dispatch the next.
    store.subscribe(() => {
      onRedux(store, current)
      current = undefined
    })
    onRedux(store)
    const dispatch: typeof store.dispatch = (action) => store.dispatch((current = action))
    return { ...store, dispatch }
  }

  standIn<ComposeWithOptions>('__REDUX_DEVTOOLS_EXTENSION_COMPOSE__', (real) => {
    // It takes either the enhancers, or options and then the enhancers.
    function composeWatching(...args: StoreEnhancer[] | [object]) {
      const [options] = args
      if (typeof options !== 'object') return (real ?? compose)(...(args as StoreEnhancer[]), watch)
      return (...enhancers: StoreEnhancer[]) => (real?.(options) ?? compose)(...enhancers, watch)
    }
    return composeWatching as ComposeWithOptions
  })

  standIn<Extension>('__REDUX_DEVTOOLS_EXTENSION__', (real) => {
    const enhancer = (options?: object) => (real ? compose(watch, real(options)) : watch)

    function connect(options?: object): Connection {
      const connection = real?.connect(options)
      return {
        ...{ init() {}, subscribe: () => () => {}, unsubscribe() {}, error() {} },
        ...connection,
        send(action, state) {
          onReport(state, action)
          connection?.send(action, state)
        },
      }
    }
    return Object.assign(enhancer, real, { connect })
  })
}
