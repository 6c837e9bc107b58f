import type { AppProps } from 'next/app'
import { useState } from 'react'
import { Provider } from 'react-redux'
import { PersistGate } from 'redux-persist/integration/react'
import { makeStore } from '../store/store'

export default function App({ Component, pageProps }: AppProps) {
  const [{ store, persistor }] = useState(makeStore)

  return (
    <Provider store={store}>
      <PersistGate loading={null} persistor={persistor}>
        <Component {...pageProps} />
      </PersistGate>
    </Provider>
  )
}
