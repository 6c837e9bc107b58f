import { combineReducers } from '@reduxjs/toolkit'
import { isStoredCart, isStoredTodos } from '@shared/domain/stored'
import { cartSlice } from '../features/cart/cart-slice'
import { catalogueSlice } from '../features/cart/catalogue-slice'
import { counterSlice } from '../features/counter/counter-slice'
import { modifierSlice } from '../features/counter/modifier-slice'
import { todosMigrations } from '../features/todos/todos-migrations'
import { todosSlice } from '../features/todos/todos-slice'
import { persisted } from './persisted'

export const rootReducer = combineReducers({
  counter: counterSlice.reducer,
  modifier: modifierSlice.reducer,
  // The shortcut: local storage keeps the cart across a reload, but the server cannot see it.
  cart: persisted(cartSlice, { version: 1, isValid: isStoredCart }),
  todos: persisted(todosSlice, { version: 2, migrations: todosMigrations, isValid: isStoredTodos }),
  // Not stored: the server owns it, and a stored copy would show old prices.
  catalogue: catalogueSlice.reducer,
})

export type RootState = ReturnType<typeof rootReducer>
