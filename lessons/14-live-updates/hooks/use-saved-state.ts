import { use } from 'react'
import type { Failure } from '@shared/domain/failure'
import { HiddenFields } from '@shared/ui/controls/post-form'
import { announceFailure } from '@shared/ui/messages'
import { usePreview, type AppState } from '../features/header/preview-provider'
import { inOrder } from '../workarounds/overtaking-actions'
import { toFailure } from '../workarounds/rejected-action'

/** Like `useReducer`, but the state comes from the server and `dispatch` stores each change there. */
export function useSavedState<Feature extends keyof AppState, Change>(
  feature: Feature,
  stored: AppState[Feature],
  reducer: (state: AppState[Feature], change: Change) => AppState[Feature],
  serverAction: (viewer: unknown, change: Change) => Promise<Failure | null>,
) {
  const { preview, setPreview, startSaving } = usePreview()
  // Who this page was rendered for. A form posts the same value.
  const { viewer } = use(HiddenFields)

  /** Resolves to whether the change was stored. A view that hears `false` gives the text back. */
  function dispatch(change: Change) {
    return new Promise<boolean>((resolve) => {
      // A preview lasts as long as its transition. Then `stored` shows again: new if the write
      // succeeded, and as it was if not. There is no rollback to write.
      startSaving(async () => {
        setPreview((all) => ({ ...all, [feature]: reducer(all[feature] ?? stored, change) }))

        const failure = await inOrder(() => serverAction(viewer, change)).catch(toFailure)
        if (failure) announceFailure(failure)
        resolve(!failure)
      })
    })
  }

  return [preview[feature] ?? stored, dispatch] as const
}
