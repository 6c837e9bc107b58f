import { combineReducers } from '@reduxjs/toolkit'
import { cartSlice } from '../features/cart/cart-slice'
import { catalogueSlice } from '../features/cart/catalogue-slice'
import { counterSlice } from '../features/counter/counter-slice'
import { modifierSlice } from '../features/counter/modifier-slice'
import { searchSlice } from '../features/search/search-slice'
import { todosSlice } from '../features/todos/todos-slice'

export const rootReducer = combineReducers({
  counter: counterSlice.reducer,
  modifier: modifierSlice.reducer,
  cart: cartSlice.reducer,
  todos: todosSlice.reducer,
  catalogue: catalogueSlice.reducer,
  search: searchSlice.reducer,
})

export type RootState = ReturnType<typeof rootReducer>
