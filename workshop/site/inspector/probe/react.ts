import { componentsIn, type Fiber, nameOf } from '../../../contract/probes/renders'
import { renderedIn, type Root, watchCommits } from '../../../contract/probes/renders'
import type { Outline } from '../protocol'
import { watchComponents } from './components'
import { findStores } from './find-stores'
import { watchForms } from './forms'
import type { Journal } from './journal'
import { outlineRenders } from './outlines'
import { watchQueryCache } from './query-cache'
import { watchScreen } from './screen'
import { watchStores } from './stores'

/** While a page loads everything renders, and outlining that would say nothing. */
const LOADING_MS = 1000

/** Next.js's error overlay has a root of its own. */
const isApp = ({ containerInfo }: Root) =>
  containerInfo === document || (containerInfo as Element).id === '__next'

/** Follows React's commits, and through them the state, stores and caches of its components. */
export function watchReact(journal: Journal, outline: () => Outline | undefined) {
  const components = watchComponents(journal, outline)
  const stores = watchStores(journal)
  const cache = watchQueryCache(journal)
  const forms = watchForms(journal)
  const screen = watchScreen(journal)
  const toOutline = new Set<Fiber>()
  let root: Root | undefined
  let hasCommitted = false
  let loadedAt = Infinity

  function shownNames() {
    const { components = [], views = [] } = outline() ?? {}
    return new Set([...components.map(([name]) => name), ...views])
  }

  /** The app's own components, and then the shared views. */
  function ownFirst(names: string[]) {
    const own = new Set(outline()?.components.map(([name]) => name))
    const shown = shownNames()
    return names
      .filter((name) => shown.has(name))
      .sort((a, b) => Number(own.has(b)) - Number(own.has(a)))
  }

  function readStores(fibers: Fiber[], options?: { quietly: boolean }) {
    const found = findStores(fibers)
    stores.mounted(found.stores, options)
    cache.mounted(found.clients, options)
  }

  watchCommits(window, (committed) => {
    if (!isApp(committed)) return
    const hydrated = !root
    root = committed
    if (hydrated) {
      screen.firstCommit()
      loadedAt = performance.now() + LOADING_MS
    }
    if (!journal.isRecording) return

    hasCommitted = true
    const fibers = renderedIn(root.current)
    const found = findStores(fibers)
    if (found.stores.some(stores.isNew) || found.clients.some(cache.isNew)) {
      readStores(componentsIn(root.current))
    }
    components.rendered(fibers)

    const names = fibers.map(nameOf)
    screen.rendered(() => ownFirst(names), { hydrated })
    if (performance.now() > loadedAt) for (const fiber of fibers) toOutline.add(fiber)
  })

  for (const type of ['click', 'keydown']) {
    window.addEventListener(type, () => root && (loadedAt = 0), { capture: true })
  }

  journal.beforeFlush = () => {
    readCommits()
    // Typing in an uncontrolled field commits nothing.
    forms.note()
  }

  function readCommits() {
    if (!root || !hasCommitted) return
    hasCommitted = false
    const fibers = componentsIn(root.current)
    components.mounted(fibers)
    readStores(fibers)
    forms.mounted(fibers)

    const shown = shownNames()
    outlineRenders(toOutline, (name) => shown.has(name))
    toOutline.clear()
  }

  return {
    baseline() {
      const fibers = root ? componentsIn(root.current) : []
      components.mounted(fibers, { quietly: true })
      readStores(fibers, { quietly: true })
      forms.mounted(fibers)
      forms.baseline()
      screen.baseline()
    },
  }
}
