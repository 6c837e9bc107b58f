'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import {
  allMarked,
  completedCleared,
  selectTodos,
  todoAdded,
  todoDeleted,
  todoEdited,
} from './todos-slice'

export function Todos() {
  const todos = useAppSelector(selectTodos)
  const dispatch = useAppDispatch()
  const filter = useTodoFilter()

  return (
    <TodosView
      todos={todos}
      filter={filter}
      onAdd={(todo) => dispatch(todoAdded(todo))}
      onEdit={(id, changes) => dispatch(todoEdited({ id, changes }))}
      onDelete={(id) => dispatch(todoDeleted(id))}
      onMarkAll={(done) => dispatch(allMarked(done))}
      onClearCompleted={() => dispatch(completedCleared())}
    />
  )
}
