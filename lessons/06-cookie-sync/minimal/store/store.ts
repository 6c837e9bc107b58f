import { configureStore } from '@reduxjs/toolkit'
import { nextReduxCookieMiddleware, wrapMakeStore } from 'next-redux-cookie-wrapper'
import { createWrapper } from 'next-redux-wrapper'
import { useDispatch, useSelector } from 'react-redux'
import { counterSlice } from './counter-slice'

const cookieMiddleware = nextReduxCookieMiddleware({
  subtrees: [
    { subtree: 'counter', cookieName: '06-cookie-sync-minimal', defaultState: { count: 0 } },
  ],
  compress: false,
  sameSite: 'lax',
  maxAge: 365 * 24 * 60 * 60,
})

const makeStore = () =>
  configureStore({
    reducer: { counter: counterSlice.reducer },
    middleware: (getDefault) => getDefault().prepend(cookieMiddleware),
  })

export const wrapper = createWrapper(wrapMakeStore(makeStore))

type AppStore = ReturnType<typeof makeStore>

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<ReturnType<AppStore['getState']>>()
