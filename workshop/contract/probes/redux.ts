import { expect, type Page } from '@playwright/test'
import type { Reducer, Store, StoreEnhancer, UnknownAction } from 'redux'
import { standInForDevTools } from './redux-devtools'

type State = Record<string, unknown>
type CreateStore = (reducer: Reducer<State>, preloaded?: State) => Store<State>
type Change = { type: string; slices: string[] }
type Report = { type: string; state: unknown; jumpTo(state: unknown): void }

declare global {
  interface Window {
    reduxWatch: { changes: Change[]; reports: Report[]; store?: Store<State> }
  }
}

/** Runs in the page. Redux Toolkit hands every store to the DevTools extension, if there is one. */
function recordStores(standIn: typeof standInForDevTools) {
  const changes: Change[] = []
  const reports: Report[] = []
  window.reduxWatch = { changes, reports }

  const watch =
    (createStore: CreateStore): CreateStore =>
    (reducer, preloaded) => {
      const store = createStore((state, action) => {
        if (action.type === 'check/slicesReplaced') return { ...state, ...(action.slices as State) }
        const next = reducer(state, action)
        const slices = Object.keys(next).filter((name) => state && next[name] !== state[name])
        if (slices.length > 0) changes.push({ type: action.type, slices })
        return next
      }, preloaded)

      // Strict Mode makes a spare store. The page's own is the one that is subscribed to.
      function subscribe(listener: () => void) {
        window.reduxWatch.store = store
        return store.subscribe(listener)
      }
      return { ...store, subscribe }
    }

  standIn({
    enhancer: watch as StoreEnhancer,
    onReport: (state, action, jumpTo) =>
      reports.push({ type: (action as UnknownAction).type, state, jumpTo }),
  })
}

/** Watches the store as Redux DevTools does. Call it before the page is opened. */
export async function watchRedux(page: Page) {
  await page.addInitScript(`(${recordStores})(${standInForDevTools})`)

  async function store() {
    const found = await page.evaluate(() => Boolean(window.reduxWatch.store))
    expect(found ? 'a store' : 'none', 'The page should use a store from configureStore').toBe(
      'a store',
    )
    return page.evaluateHandle(() => window.reduxWatch.store)
  }
  const state = async () => (await store()).evaluate((store) => store?.getState())
  const dispatch = async (action: UnknownAction) =>
    (await store()).evaluate((store, action) => void store?.dispatch(action), action)

  return {
    state,
    dispatch,
    text: async () => JSON.stringify(await state()),
    replaceSlices: (slices: State) => dispatch({ type: 'check/slicesReplaced', slices }),
    /** The actions that have changed the state since the last call, each with its slices. */
    takeChanges: () => page.evaluate(() => window.reduxWatch.changes.splice(0)),
    /** What a store that connects by itself, as Zustand's does, has reported. Oldest first. */
    async reports() {
      const json = await page.evaluate(() => JSON.stringify(window.reduxWatch.reports))
      return (JSON.parse(json) as Report[]).map((report, index) => ({
        ...report,
        jumpTo: (state: unknown) =>
          page.evaluate(({ index, state }) => window.reduxWatch.reports[index]?.jumpTo(state), {
            index,
            state,
          }),
      }))
    },
  }
}
