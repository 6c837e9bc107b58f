import type { MigrationManifest, PersistedState } from 'redux-persist'

type Version1 = PersistedState & { entities: Record<string, object> }

export const todosMigrations: MigrationManifest = {
  // Version 2 gives every todo a due date. Without this step, older todos would fail validation.
  2: (stored) => {
    const todos = stored as Version1
    const entries = Object.entries(todos.entities).map(([id, todo]) => [
      id,
      { dueDate: null, ...todo },
    ])
    return { ...todos, entities: Object.fromEntries(entries) }
  },
}
