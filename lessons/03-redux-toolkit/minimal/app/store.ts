import { configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import { counterSlice } from './counter-slice'

export const makeStore = () => configureStore({ reducer: { counter: counterSlice.reducer } })

type AppStore = ReturnType<typeof makeStore>

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<ReturnType<AppStore['getState']>>()
