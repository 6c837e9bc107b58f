import { type Fiber, nameOf } from '../../../contract/probes/renders'
import type { Contents, Outline } from '../protocol'
import { entryFor } from '../values/changes'
import { isRecord, toContents, toJson, withUniqueNames } from '../values/json'
import { detailOf, preview } from '../values/preview'
import { hooksOf, isIdleOptimistic, isStateHook, nameHooks, type Queue } from './hooks'
import type { Journal } from './journal'

type Instance = { name: string; values: unknown[] }

const NOTHING_HELD = Symbol('nothing held')

const REACTS_OWN_REDUCER = /^(basicStateReducer|actionStateReducer)$/

/** `useActionState` keeps its state as a promise. */
const settled = (value: unknown) => (isRecord(value) && 'then' in value ? value.value : value)

/** The state that the app's own components keep with React's hooks. */
export function watchComponents(journal: Journal, outline: () => Outline | undefined) {
  /** By the queue of the first state hook, which lasts as long as the component is mounted. */
  let instances = new Map<Queue, Instance>()
  const watched = new WeakSet<Queue>()

  function namesOf({ name, values }: Instance) {
    const lists = outline()?.components.filter(([own]) => own === name) ?? []
    return lists
      .map(([, list]) => nameHooks(list, values.length))
      .find((list) => list?.some(Boolean))
  }

  function contentsOf(all: Instance[]): Contents {
    const named = all.flatMap((instance): [string, unknown][] => {
      const state = namesOf(instance)?.flatMap((name, index) =>
        name && instance.values[index] !== NOTHING_HELD
          ? [[name, settled(instance.values[index])]]
          : [],
      )
      return state ? [[instance.name, Object.fromEntries(state)]] : []
    })
    return toContents(withUniqueNames(named))
  }

  /** React puts each dispatched action in `pending` before it renders. */
  function watchActions(queue: Queue, instance: Instance, index: number) {
    if (watched.has(queue) || REACTS_OWN_REDUCER.test(queue.lastRenderedReducer?.name ?? '')) return
    watched.add(queue)
    let pending = queue.pending
    Object.defineProperty(queue, 'pending', {
      get: () => pending,
      set(update: Queue['pending']) {
        pending = update
        if (!update || typeof update.action === 'function') return
        journal.note(() => {
          if (!namesOf(instance)?.[index]) return []
          const action = toJson(update.action)
          const label = isRecord(action) && action.type ? String(action.type) : preview(action)
          return [{ kind: 'action', label, detail: detailOf(action) }]
        })
      },
    })
  }

  function read(fibers: Fiber[], into: typeof instances): typeof instances {
    const own = outline()?.components.map(([name]) => name)
    for (const fiber of fibers) {
      const name = nameOf(fiber)
      const hooks = !own || own.includes(name) ? hooksOf(fiber).filter(isStateHook) : []
      if (!hooks[0]) continue
      const values = hooks.map((hook) =>
        isIdleOptimistic(hook) ? NOTHING_HELD : hook.memoizedState,
      )
      const instance = { name, values }
      into.set(hooks[0].queue, instance)
      hooks.forEach(({ queue }, index) => {
        if (queue.lastRenderedReducer) watchActions(queue, instance, index)
      })
    }
    return into
  }

  function note() {
    const all = [...instances.values()]
    journal.note((hold) => entryFor('component', hold('component', contentsOf(all))))
  }

  return {
    rendered(fibers: Fiber[]) {
      const changed = read(fibers, new Map())
      for (const [queue, instance] of changed) instances.set(queue, instance)
      if (changed.size > 0) note()
    },

    /** Given every mounted component, this forgets those that have gone. */
    mounted(fibers: Fiber[], { quietly = false } = {}) {
      instances = read(fibers, new Map())
      const all = [...instances.values()]
      if (quietly) journal.baseline('component', () => contentsOf(all))
      else note()
    },
  }
}
