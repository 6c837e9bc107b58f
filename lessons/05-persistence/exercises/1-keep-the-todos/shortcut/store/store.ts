import { configureStore } from '@reduxjs/toolkit'
import { createWrapper } from 'next-redux-wrapper'
import { persistStore } from 'redux-persist'
import type { Todo } from '@shared/domain/todos'
import { selectTodos, todoAdded } from '../features/todos/todos-slice'
import { checks } from './checks'
import { followStorage } from './follow-storage'
import { batchHydrate } from './hydrate'
import { rootReducer } from './root-reducer'
import { saveOnLeave } from './save-on-leave'
import { syncTabs } from './sync-tabs'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  const store = configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks).concat(batchHydrate, syncTabs),
  })

  if (typeof window === 'undefined') return store
  const persistor = persistStore(store)
  saveOnLeave(persistor)
  followStorage(store, persistor)

  // The shortcut: the todos are stored by hand, with no version and no validation.
  const stored: Todo[] = JSON.parse(localStorage.getItem('todos') ?? '[]')
  for (const todo of stored) store.dispatch(todoAdded(todo))
  store.subscribe(() =>
    localStorage.setItem('todos', JSON.stringify(selectTodos(store.getState()))),
  )
  return store
}

export const wrapper = createWrapper(makeStore)

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
