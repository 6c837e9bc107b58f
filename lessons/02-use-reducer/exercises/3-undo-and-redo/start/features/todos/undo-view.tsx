type Props = { canUndo: boolean; canRedo: boolean; onUndo: () => void; onRedo: () => void }

export function UndoView({ canUndo, canRedo, onUndo, onRedo }: Props) {
  return (
    <div className="actions" role="group" aria-label="History of the todos">
      <button type="button" disabled={!canUndo} onClick={onUndo}>
        Undo
      </button>
      <button type="button" disabled={!canRedo} onClick={onRedo}>
        Redo
      </button>
    </div>
  )
}
