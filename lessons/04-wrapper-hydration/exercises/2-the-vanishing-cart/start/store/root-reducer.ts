import { combineReducers, type UnknownAction } from '@reduxjs/toolkit'
import { cartSlice } from '../features/cart/cart-slice'
import { catalogueSlice } from '../features/cart/catalogue-slice'
import { counterSlice } from '../features/counter/counter-slice'
import { modifierSlice } from '../features/counter/modifier-slice'
import { todosSlice } from '../features/todos/todos-slice'
import { hydrated } from './hydrate'

const slices = combineReducers({
  counter: counterSlice.reducer,
  modifier: modifierSlice.reducer,
  cart: cartSlice.reducer,
  todos: todosSlice.reducer,
  catalogue: catalogueSlice.reducer,
})

export type RootState = ReturnType<typeof slices>

export function rootReducer(state: RootState | undefined, action: UnknownAction): RootState {
  const next = slices(state, action)
  return hydrated.match(action) ? { ...next, ...action.payload } : next
}
