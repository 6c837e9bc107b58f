import { combineReducers } from '@reduxjs/toolkit'
import { isStoredCart, isStoredCounter, isStoredModifier } from '@shared/domain/stored'
import { cartSlice } from '../features/cart/cart-slice'
import { catalogueSlice } from '../features/cart/catalogue-slice'
import { counterSlice } from '../features/counter/counter-slice'
import { modifierSlice } from '../features/counter/modifier-slice'
import { todosSlice } from '../features/todos/todos-slice'
import { persisted } from './persisted'

export const rootReducer = combineReducers({
  counter: persisted(counterSlice, { version: 1, isValid: isStoredCounter }),
  modifier: persisted(modifierSlice, { version: 1, isValid: isStoredModifier }),
  cart: persisted(cartSlice, { version: 1, isValid: isStoredCart }),
  // TODO 1. Persist this as version 2, with `todosMigrations` and `isStoredTodos`.
  todos: todosSlice.reducer,
  // Not stored: the server owns it, and a stored copy would show old prices.
  catalogue: catalogueSlice.reducer,
})

export type RootState = ReturnType<typeof rootReducer>
