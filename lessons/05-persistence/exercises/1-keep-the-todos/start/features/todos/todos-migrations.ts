import type { MigrationManifest } from 'redux-persist'

export const todosMigrations: MigrationManifest = {
  // TODO 2. Version 1 is `{ ids, entities }`, where a todo is `{ id, title, done }`.
  // In version 2 every todo also has `dueDate: null`.
}
