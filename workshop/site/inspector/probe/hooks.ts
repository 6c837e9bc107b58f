import type { Fiber } from '../../../contract/probes/renders'
import type { HookList } from '../protocol'

export type Queue = {
  pending: { action: unknown } | null
  dispatch: { name: string } | null
  lastRenderedReducer: { name: string } | null
}
export type Hook = { memoizedState: unknown; queue: object | null; next: Hook | null }
export type StateHook = Hook & { queue: Queue; baseQueue: object | null }

export function hooksOf(fiber: Fiber): Hook[] {
  const hooks: Hook[] = []
  // A class keeps its state where a function keeps its hooks.
  for (let hook = fiber.memoizedState as Hook | null; hook?.next !== undefined; hook = hook.next) {
    hooks.push(hook)
  }
  return hooks
}

export const isStateHook = (hook: Hook): hook is StateHook =>
  hook.queue !== null && typeof hook.queue === 'object' && 'lastRenderedReducer' in hook.queue

/** With no update pending, `useOptimistic` holds nothing: it returns the value that it was given. */
export const isIdleOptimistic = ({ queue, baseQueue }: StateHook) =>
  baseQueue === null && queue.dispatch?.name === 'bound dispatchOptimisticSetState'

/**
 * Names a component's `count` state hooks, or gives undefined if the list is another component's.
 * Libraries' hooks can add state of their own, and then the app's are counted from both ends.
 */
export function nameHooks(list: HookList, count: number): HookList | undefined {
  const own = list.filter((name) => name !== null)
  if (own.length === count) return own
  if (own.length > count || !list.includes(null)) return undefined

  const first = list.slice(0, list.indexOf(null))
  const last = list.slice(list.lastIndexOf(null) + 1)
  return [...first, ...Array<null>(count - first.length - last.length).fill(null), ...last]
}
