import { codeOf } from './compiled-code'

/** React's record of a mounted element. `_debugOwner` is the component that rendered it. */
type Fiber = {
  type: unknown
  memoizedProps: unknown
  child: Fiber | null
  sibling: Fiber | null
  _debugOwner?: Fiber | null
}

/** A method of the stores of Redux and Zustand, of TanStack's QueryClient, and of Jotai's store. */
const STORE_METHODS = ['getState', 'getQueryCache', 'sub']

function isStore(value: unknown): boolean {
  const canHaveMethods = value !== null && ['object', 'function'].includes(typeof value)
  return canHaveMethods && STORE_METHODS.some((method) => method in Object(value))
}

function* mounted(first: Fiber | null): Generator<Fiber> {
  for (let fiber = first; fiber; fiber = fiber.sibling) {
    yield fiber
    yield* mounted(fiber.child)
  }
}

function rootFiber(): Fiber | null {
  // The Pages Router renders into #__next, and the App Router into the document.
  const container = document.getElementById('__next') ?? document
  const entry = Object.entries(container).find(([key]) => key.startsWith('__reactContainer'))
  return entry?.[1]?.stateNode.current ?? null
}

/** Whether a mounted component with one of these sources passes a store to what it renders. */
export function providesStore(sources: string[]): boolean {
  if (sources.length === 0) return false
  return [...mounted(rootFiber())].some(
    ({ memoizedProps, _debugOwner: owner }) =>
      typeof owner?.type === 'function' &&
      sources.includes(codeOf(owner.type)) &&
      Object.values(memoizedProps ?? {}).some(isStore),
  )
}
