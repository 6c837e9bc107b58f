import { useLayoutEffect, useOptimistic, useRef } from 'react'
import type { Failure } from '@shared/domain/changes'
import { announce } from '@shared/ui/messages'
import type { Summary } from '../features/header/read-summary'
import { useSummary } from '../features/header/summary-provider'
import { callAction } from './call-action'

type Options<State, Action> = {
  reducer: (state: State, action: Action) => State
  /** The Server Action that stores one change. */
  send: (action: Action) => Promise<Failure | null>
  /** What the header should show for a state. */
  summarise: (state: State) => Partial<Summary>
}

/** Like `useReducer`, but the state comes from the server and `dispatch` stores each change there. */
export function useSavedState<State, Action>(stored: State, options: Options<State, Action>) {
  const { reducer, send, summarise } = options
  const [state, preview] = useOptimistic(stored, reducer)
  const { previewSummary, startSaving } = useSummary()

  // Two actions can come before the next render, and the header must count both.
  const latest = useRef(state)
  useLayoutEffect(() => {
    latest.current = state
  })

  function dispatch(action: Action) {
    return new Promise<boolean>((reportSaved) => {
      // A preview lasts as long as its transition. Then `stored` shows again: new if the write
      // succeeded, and as it was if not. There is no rollback to write.
      startSaving(async () => {
        preview(action)
        latest.current = reducer(latest.current, action)
        previewSummary(summarise(latest.current))

        const failure = await callAction(() => send(action))
        if (failure) announce(failure.message)
        reportSaved(!failure)
      })
    })
  }

  return [state, dispatch] as const
}
