import { configureStore } from '@reduxjs/toolkit'
import { createWrapper } from 'next-redux-wrapper'
import { useDispatch, useSelector } from 'react-redux'
import { counterSlice } from './counter-slice'

const makeStore = () => configureStore({ reducer: { counter: counterSlice.reducer } })

export const wrapper = createWrapper(makeStore)

type AppStore = ReturnType<typeof makeStore>

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<ReturnType<AppStore['getState']>>()
