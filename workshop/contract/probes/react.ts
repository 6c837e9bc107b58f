import type { Locator } from '@playwright/test'
import type { App } from '../app'

// These read React's own records of the running page, as React DevTools does. So they see which
// hook really holds a value, whatever the code looks like.

type Hook = {
  memoizedState: unknown
  queue: { lastRenderedReducer?: { name: string }; lastRenderedState: unknown } | null
  next?: Hook | null
}
type Fiber = { type: unknown; memoizedState: Hook | null; return: Fiber | null }
type FormRef = { current?: { getValues?: () => object } } | null

/** Every hook of the components above an element. */
function hooksAbove(locator: Locator) {
  return locator.evaluateHandle((element) => {
    const hooks: Hook[] = []
    const own = Object.entries(element).find(([key]) => key.startsWith('__reactFiber'))
    for (let fiber: Fiber | null = own?.[1]; fiber; fiber = fiber.return) {
      if (typeof fiber.type !== 'function') continue
      for (let hook = fiber.memoizedState; hook?.next !== undefined; hook = hook.next)
        hooks.push(hook)
    }
    return hooks
  })
}

/** The state above the header, and so above every page, whose JSON contains `text`. */
async function stateHolding(app: App, text: string) {
  const hooks = await hooksAbove(app.header.first())
  return hooks.evaluateHandle((hooks, text) => {
    for (const { queue } of hooks) {
      if (!queue?.lastRenderedReducer) continue
      try {
        const json = JSON.stringify(queue.lastRenderedState)
        const hook =
          queue.lastRenderedReducer.name === 'basicStateReducer' ? 'useState' : 'useReducer'
        if (json?.includes(text)) return { hook, json, state: queue.lastRenderedState }
      } catch {
        // The router's own state is circular.
      }
    }
    return { hook: 'no hook above the pages' }
  }, text)
}

/** `useState` or `useReducer`: whichever holds `text` above the pages. */
export async function hookHolding(app: App, text: string) {
  return (await stateHolding(app, text)).evaluate(({ hook }) => hook)
}

/** Keeps a reference to the current state, and returns a function that says if it was mutated. */
export async function watchForMutation(app: App, text: string) {
  const held = await stateHolding(app, text)
  return () =>
    held.evaluate(({ json, state }) => {
      if (!json) return 'not held in a hook above the pages'
      return JSON.stringify(state) === json
        ? 'unchanged'
        : `changed in place, to ${JSON.stringify(state)}`
    })
}

/** Whether a `useForm` above this input has registered it. */
export async function usesReactHookForm(input: Locator) {
  const hooks = await hooksAbove(input)
  return hooks.evaluate(
    (hooks, name) =>
      hooks.some(
        ({ memoizedState }) => name in ((memoizedState as FormRef)?.current?.getValues?.() ?? {}),
      ),
    (await input.getAttribute('name'))?.split('.')[0] ?? '',
  )
}
