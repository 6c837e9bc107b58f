import { combineReducers } from '@reduxjs/toolkit'
import {
  isStoredCart,
  isStoredCounter,
  isStoredModifier,
  isStoredTodos,
} from '@shared/domain/stored'
import { cartSlice } from '../features/cart/cart-slice'
import { counterSlice } from '../features/counter/counter-slice'
import { modifierSlice } from '../features/counter/modifier-slice'
import { todosMigrations } from '../features/todos/todos-migrations'
import { todosSlice } from '../features/todos/todos-slice'
import { persisted } from './persisted'

export const rootReducer = combineReducers({
  counter: persisted(counterSlice, { version: 1, isValid: isStoredCounter }),
  modifier: persisted(modifierSlice, { version: 1, isValid: isStoredModifier }),
  cart: persisted(cartSlice, { version: 1, isValid: isStoredCart }),
  todos: persisted(todosSlice, { version: 2, migrations: todosMigrations, isValid: isStoredTodos }),
})

export type RootState = ReturnType<typeof rootReducer>
