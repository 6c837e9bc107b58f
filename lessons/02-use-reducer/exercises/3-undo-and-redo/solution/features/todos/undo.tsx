import { useTodosDispatch, useTodosHistory } from './todos-provider'
import { UndoView } from './undo-view'

export function Undo() {
  const { past, future } = useTodosHistory()
  const dispatch = useTodosDispatch()

  return (
    <UndoView
      canUndo={past.length > 0}
      canRedo={future.length > 0}
      onUndo={() => dispatch({ type: 'undone' })}
      onRedo={() => dispatch({ type: 'redone' })}
    />
  )
}
