import {
  createEntityAdapter,
  createSelector,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { countOpen, hasRoomForTodo, type Todo, type TodoEdit } from '@shared/domain/todos'

// Keeps `{ ids, entities }`: the order in one place, and each todo under its id.
const adapter = createEntityAdapter<Todo>()

export const todosSlice = createSlice({
  name: 'todos',
  initialState: adapter.getInitialState(),
  reducers: {
    todoAdded(state, action: PayloadAction<Todo>) {
      if (hasRoomForTodo(state.ids.length)) adapter.addOne(state, action.payload)
    },
    todoEdited(state, action: PayloadAction<{ id: string; changes: TodoEdit }>) {
      adapter.updateOne(state, action.payload)
    },
    todoDeleted(state, action: PayloadAction<string>) {
      adapter.removeOne(state, action.payload)
    },
    allMarked(state, action: PayloadAction<boolean>) {
      for (const todo of Object.values(state.entities)) todo.done = action.payload
    },
    completedCleared(state) {
      const completedIds = state.ids.filter((id) => state.entities[id]?.done)
      adapter.removeMany(state, completedIds)
    },
  },
})

export const { todoAdded, todoEdited, todoDeleted, allMarked, completedCleared } =
  todosSlice.actions

export const { selectAll: selectTodos, selectById: selectTodoById } = adapter.getSelectors(
  todosSlice.selectSlice,
)

// Selectors run after every action. Memoised, this one counts only when the todos have changed.
export const selectOpenCount = createSelector([selectTodos], countOpen)
