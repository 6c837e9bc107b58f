import { UndoView } from './undo-view'

export function Undo() {
  // TODO 3. Read the history, and dispatch its two actions.
  return <UndoView canUndo={false} canRedo={false} onUndo={() => {}} onRedo={() => {}} />
}
