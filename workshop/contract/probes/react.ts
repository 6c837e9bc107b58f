// These read React's own records of the running page, as React DevTools does. So they see which
// hook really holds a value, whatever the code looks like.

/** Every hook of the components above an element. */
function hooksAbove(locator) {
  return locator.evaluateHandle((element) => {
    const hooks = []
    const key = Object.keys(element).find((key) => key.startsWith('__reactFiber'))
    for (let fiber = element[key]; fiber; fiber = fiber.return) {
      if (typeof fiber.type !== 'function') continue
      for (let hook = fiber.memoizedState; hook?.next !== undefined; hook = hook.next)
        hooks.push(hook)
    }
    return hooks
  })
}

/** The state above the header, and so above every page, whose JSON contains `text`. */
async function stateHolding(app, text) {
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
export async function hookHolding(app, text) {
  return (await stateHolding(app, text)).evaluate(({ hook }) => hook)
}

/** Keeps hold of today's state. The function that it gives says whether that very object changed. */
export async function watchForMutation(app, text) {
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
export async function usesReactHookForm(input) {
  const hooks = await hooksAbove(input)
  return hooks.evaluate(
    (hooks, name) =>
      hooks.some(({ memoizedState }) => name in (memoizedState?.current?.getValues?.() ?? {})),
    (await input.getAttribute('name'))?.split('.')[0],
  )
}
