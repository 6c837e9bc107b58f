import { Cart as Cart01 } from '../../lessons/01-use-state/features/cart/cart'
import { useCart as useCart01 } from '../../lessons/01-use-state/features/cart/cart-provider'
import { Counter as Counter01 } from '../../lessons/01-use-state/features/counter/counter'
import { useCounter as useCounter01 } from '../../lessons/01-use-state/features/counter/counter-provider'
import { Todos as Todos01 } from '../../lessons/01-use-state/features/todos/todos'
import { useTodos as useTodos01 } from '../../lessons/01-use-state/features/todos/todos-provider'
import { Cart as Cart02 } from '../../lessons/02-use-reducer/features/cart/cart'
import { useCart as useCart02 } from '../../lessons/02-use-reducer/features/cart/cart-provider'
import { cartReducer } from '../../lessons/02-use-reducer/features/cart/cart-reducer'
import { Counter as Counter02 } from '../../lessons/02-use-reducer/features/counter/counter'
import { useCounter as useCounter02 } from '../../lessons/02-use-reducer/features/counter/counter-provider'
import { counterReducer } from '../../lessons/02-use-reducer/features/counter/counter-reducer'
import { Todos as Todos02 } from '../../lessons/02-use-reducer/features/todos/todos'
import { useTodos as useTodos02 } from '../../lessons/02-use-reducer/features/todos/todos-provider'
import { todosReducer } from '../../lessons/02-use-reducer/features/todos/todos-reducer'
import { Cart as Cart03 } from '../../lessons/03-redux-toolkit/features/cart/cart'
import { Counter as Counter03 } from '../../lessons/03-redux-toolkit/features/counter/counter'
import { Todos as Todos03 } from '../../lessons/03-redux-toolkit/features/todos/todos'
import { useAppSelector } from '../../lessons/03-redux-toolkit/store/hooks'
import type { Feature } from './three-ways'

export const counter: Feature = {
  components: [Counter01, Counter02, Counter03],
  reducer: counterReducer,
  useStates() {
    const { count, modifier } = useCounter01()
    const counterSlice = useAppSelector((state) => state.counter)
    const modifierSlice = useAppSelector((state) => state.modifier)
    return [{ count, modifier }, useCounter02(), { counter: counterSlice, modifier: modifierSlice }]
  },
}

export const cart: Feature = {
  components: [Cart01, Cart02, Cart03],
  reducer: cartReducer,
  useStates() {
    return [useCart01().items, useCart02(), { cart: useAppSelector((state) => state.cart) }]
  },
}

export const todos: Feature = {
  components: [Todos01, Todos02, Todos03],
  reducer: todosReducer,
  useStates() {
    return [useTodos01().todos, useTodos02(), { todos: useAppSelector((state) => state.todos) }]
  },
}
