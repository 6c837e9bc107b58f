'use client'

import { memo, useCallback, useEffect, useState } from 'react'
import { Icon } from '@shared/ui/controls/icon'

type Todo = { id: number; title: string; done: boolean }

/** The markup of a lesson's row, with no behaviour but the tick. */
const Row = memo(function Row({ todo, onTick }: { todo: Todo; onTick: (id: number) => void }) {
  const { id, title, done } = todo

  return (
    <li className={done ? 'completed' : ''} data-testid="todo-item">
      <span className="checkbox">
        <input
          className="toggle"
          type="checkbox"
          aria-label={title}
          checked={done}
          onChange={() => onTick(id)}
        />
      </span>
      <label data-testid="todo-title" dir="auto">
        {title}
      </label>
      <a className="icon-only" href={`/todos/${id}`} aria-label={`Details of ${title}`}>
        <Icon name="details" />
      </a>
      <button className="icon-only" aria-label={`Delete ${title}`}>
        <Icon name="remove" />
      </button>
    </li>
  )
})

export function List({ count }: { count: number }) {
  const [todos, setTodos] = useState(() =>
    Array.from({ length: count }, (_, id) => ({ id, title: `Todo ${id + 1}`, done: false })),
  )
  const tick = useCallback((id: number) => {
    setTodos((todos) =>
      todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)),
    )
  }, [])
  useEffect(() => document.documentElement.setAttribute('data-ready', ''), [])

  return (
    <main className="page">
      <h1>Todos</h1>
      <div className="card todos">
        <ul className="todo-list">
          {todos.map((todo) => (
            <Row key={todo.id} todo={todo} onTick={tick} />
          ))}
        </ul>
      </div>
    </main>
  )
}
