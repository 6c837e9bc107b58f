import path from 'node:path'
import { BroadcastChannel } from 'node:worker_threads'
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react'
import * as React from 'react'
import * as ReactDOM from 'react-dom'
import products from '../../../prisma/catalogue.json'

// Each mount loads the lesson afresh, as a page load does. React alone stays.
jest.doMock('react', () => React)
jest.doMock('react-dom', () => ReactDOM)

// jsdom has no BroadcastChannel. Node's works, but an open one would keep Jest running.
const channels = []
globalThis.BroadcastChannel = function (name) {
  channels.push(new BroadcastChannel(name))
  return channels.at(-1)
}
afterEach(() => channels.splice(0).forEach((channel) => channel.close()))

const load = (...parts) => jest.requireActual(path.posix.join(...parts))

// As in Next.js, `useSearchParams` follows `replaceState`.
const addressListeners = new Set()
const replaceState = history.replaceState.bind(history)
history.replaceState = (...args) => {
  replaceState(...args)
  addressListeners.forEach((listener) => listener())
}

function subscribeToAddress(listener) {
  addressListeners.add(listener)
  return () => addressListeners.delete(listener)
}

export function Routers({ lesson, router, children }) {
  const next = 'next/dist/shared/lib'
  const { AppRouterContext } = load(next, 'app-router-context.shared-runtime')
  const { RouterContext } = load(next, 'router-context.shared-runtime')
  const { SearchParamsContext } = load(next, 'hooks-client-context.shared-runtime')
  const search = React.useSyncExternalStore(subscribeToAddress, () => location.search)
  const searchParams = React.useMemo(() => new URLSearchParams(search), [search])
  return (
    <AppRouterContext value={router}>
      <RouterContext value={lesson.router === 'pages' ? router : null}>
        <SearchParamsContext value={searchParams}>{children}</SearchParamsContext>
      </RouterContext>
    </AppRouterContext>
  )
}

/** Starts a page load: gives a function that loads the lesson's modules, none of them cached. */
export function loadLesson(lesson) {
  jest.resetModules()
  replaceState(null, '', '/')
  // An app id of its own keeps this mount's storage, cookies and channel from the one before.
  process.env.NEXT_PUBLIC_APP_ID = crypto.randomUUID()
  globalThis.fetch = async () => ({ ok: true, json: async () => ({ data: products }) })
  return (file) => jest.requireActual(path.join(lesson.dir, file))
}

/**
 * Renders a lesson's real providers and header, in Strict Mode. Only Next.js's router and the
 * server are stood in for. `show` swaps the feature below them, as a link would.
 */
export function mountLesson(lesson) {
  const own = loadLesson(lesson)
  const router = { push: jest.fn(), prefetch: async () => {}, pathname: '/', asPath: '/' }
  const initialState = { catalogue: { status: 'ready', products } }
  const { rerender } = render(null)

  function inApp(Feature, props) {
    if (lesson.router === 'pages') {
      const App = own('pages/_app').default
      return <App Component={Feature} pageProps={{ ...props, initialState }} __N_SSP />
    }
    const { Providers } = own('app/providers')
    const { Header } = own('features/header/header')
    return (
      <Providers>
        <Header />
        <Feature products={products} {...props} />
      </Providers>
    )
  }

  async function show(file, props) {
    const [Feature] = Object.values(own(`features/${file}`))
    const app = (
      <Routers lesson={lesson} router={router}>
        {inApp(Feature, props)}
      </Routers>
    )
    await act(async () => rerender(<React.StrictMode>{app}</React.StrictMode>))
  }

  /** Ends the visit once its changes are stored. The next one has another address and storage. */
  async function leave() {
    await waitFor(() => expect(screen.queryByTestId('saving')).toBeNull())
    // nuqs keeps its last writes in a global, until the browser moves in history.
    fireEvent.popState(window)
    rerender(null)
    replaceState(null, '', '/')
    localStorage.clear()
  }

  return { show, router, leave }
}
