import type { Decorator } from '@storybook/nextjs-vite'
import { getRouter } from '@storybook/nextjs-vite/navigation.mock'
import { startTransition, useLayoutEffect, useReducer } from 'react'
import { mocked } from 'storybook/test'

/** Renders the story again on `router.refresh()`, so that it can pass new props as a page would. */
export const renderOnRefresh: Decorator = function RenderOnRefresh(Story) {
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0)
  useLayoutEffect(() => {
    getRouter().refresh.mockImplementation(() => startTransition(renderAgain))
  })
  return <Story />
}

/**
 * Keeps a Server Action pending. Return the result from `beforeEach`, which ends the action with the
 * story: React would otherwise hold back the transitions of every later story.
 */
export function keepPending(action: (...args: never[]) => Promise<unknown>) {
  const { promise, resolve } = Promise.withResolvers<null>()
  mocked(action).mockReturnValue(promise)
  return () => resolve(null)
}
