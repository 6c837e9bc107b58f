import type { StoreEnhancer } from 'redux'
import { standInForDevTools } from '../../../contract/probes/redux-devtools'
import type { Change, Draft } from '../protocol'
import { entryFor } from '../values/changes'
import { isRecord, toContents, toJson, withUniqueNames } from '../values/json'
import { detailOf } from '../values/preview'
import { APP_PREFIX } from '../values/secrets'
import type { Store } from './find-stores'
import type { Hold, Journal } from './journal'

type Snapshot = { name?: string; state: unknown }
type ApiSlice = { queries: Record<string, { data?: unknown } | undefined> }

/** RTK Query's count of who uses each entry. These change no data. */
const SUBSCRIPTIONS = /\/(internalSubscriptions|subscriptions|config)\//

const isApiSlice = (slice: unknown): slice is ApiSlice =>
  isRecord(slice) && ['queries', 'mutations', 'config'].every((key) => isRecord(slice[key]))

/** RTK Query's slice is shown as the cache, and the rest as the store. */
function holdStates(hold: Hold, states: Snapshot[]): Change[] {
  const slices = states.flatMap(({ name, state }) =>
    Object.entries(!name && isRecord(state) ? state : { [name ?? 'state']: state }),
  )
  const apis = slices.map(([, slice]) => slice).filter(isApiSlice)
  const store = withUniqueNames(slices.filter(([, slice]) => !isApiSlice(slice)))
  const changes = hold('store', toContents(store))
  if (apis.length === 0) return changes

  const queries = apis
    .flatMap(({ queries }) => Object.entries(queries))
    .map(([key, query]): [string, unknown] => [key.replace('(undefined)', ''), query?.data])
  return [...changes, ...hold('cache', toContents(withUniqueNames(queries)))]
}

function describeAction(action: unknown, changes: Change[]): Draft[] {
  const effects = (['store', 'cache'] as const).flatMap((place) =>
    entryFor(
      place,
      changes.filter((change) => change.place === place),
    ),
  )
  const { type, meta } = isRecord(action) ? action : { type: action, meta: undefined }
  if (!type || (SUBSCRIPTIONS.test(String(type)) && effects.length === 0)) return effects

  const endpoint = isRecord(meta) && isRecord(meta.arg) && meta.arg.endpointName
  const key = isRecord(action) && String(type).startsWith('persist/') && action.key
  const label = [type, endpoint || (key && String(key).replace(APP_PREFIX, ''))]
    .filter(Boolean)
    .join(' ')
  return [{ kind: 'action', label, detail: detailOf(toJson(action)), changes }, ...effects]
}

/** Redux and Zustand stores. Their actions come by the DevTools' protocol, if the store speaks it. */
export function watchStores(journal: Journal) {
  const watched = new WeakSet<Store['getState']>()
  let mounted: Store[] = []
  /** Stands in until a component uses a store, as while `HYDRATE` is dispatched. */
  let latest: Omit<Store, 'subscribe'> | undefined
  let last: { states: Snapshot[]; action?: unknown } | undefined

  const readStates = () =>
    (mounted.length > 0 ? mounted : latest ? [latest] : []).map(({ name, getState }) => ({
      name,
      state: getState(),
    }))

  function note(action?: unknown) {
    if (!journal.isRecording) return
    const noted = (last = { states: readStates(), action })
    journal.note((hold) => describeAction(noted.action, holdStates(hold, noted.states)))
  }

  const enhancer: StoreEnhancer = (createStore) => (reducer, preloaded) => {
    const store = createStore(reducer, preloaded)
    /** Absent when the state changes without an action, as it does in time travel. */
    let current: unknown
    function noteChange() {
      latest = store
      note(current)
      current = undefined
    }
    watched.add(store.getState)
    // The first subscriber hears of an action before any other can dispatch the next.
    store.subscribe(noteChange)
    noteChange()
    const dispatch: typeof store.dispatch = (action) => store.dispatch((current = action))
    return { ...store, dispatch }
  }

  standInForDevTools({
    enhancer,
    onReport(state, action) {
      latest = { getState: () => state }
      // Zustand tells its subscribers first, and only then names the action.
      if (last?.states.some((one) => one.state === state) && !last.action) last.action = action
      else note(action)
    },
  })

  return {
    isNew: (store: Store) => !mounted.some(({ getState }) => getState === store.getState),

    mounted(stores: Store[], { quietly = false } = {}) {
      const isSame = stores.length === mounted.length && !stores.some(this.isNew)
      mounted = stores
      for (const store of stores.filter(({ getState }) => !watched.has(getState))) {
        watched.add(store.getState)
        store.subscribe(() => note())
      }
      const states = readStates()
      if (quietly) journal.note((hold) => (holdStates(hold, states), []))
      else if (!isSame) note()
    },
  }
}
