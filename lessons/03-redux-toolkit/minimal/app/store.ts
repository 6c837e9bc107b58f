import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import { counterSlice } from './counter-slice'

const rootReducer = combineReducers({ counter: counterSlice.reducer })

export const makeStore = () => configureStore({ reducer: rootReducer })

type AppStore = ReturnType<typeof makeStore>

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<ReturnType<AppStore['getState']>>()
