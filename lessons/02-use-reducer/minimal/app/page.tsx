'use client'

import { useReducer } from 'react'

type State = { count: number }
type Action = { type: 'added'; amount: number } | { type: 'reset' }

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'added':
      return { ...state, count: state.count + action.amount }
    case 'reset':
      return { ...state, count: 0 }
  }
}

export default function Page() {
  const [{ count }, dispatch] = useReducer(reducer, { count: 0 })

  return (
    <main>
      <p data-testid="count">{count}</p>
      <button onClick={() => dispatch({ type: 'added', amount: 1 })}>Add</button>
      <button onClick={() => dispatch({ type: 'reset' })}>Reset</button>
    </main>
  )
}
