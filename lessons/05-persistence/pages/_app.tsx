import type { AppProps } from 'next/app'
import { useState } from 'react'
import { Provider } from 'react-redux'
import '@shared/ui/styles/index.css'
import { Header } from '../features/header/header'
import { hydrated } from '../store/hydrate'
import { RestoreGate } from '../store/restore-gate'
import { rootReducer } from '../store/root-reducer'
import { wrapper } from '../store/store'

export default function App({ Component, ...appProps }: AppProps) {
  // Finds the server's state among the page's props, and dispatches it as HYDRATE.
  const { store, props } = wrapper.useWrappedStore(appProps)
  // The first render must match the server's HTML, even if the store has been restored by then.
  const [serverState] = useState(() =>
    rootReducer(undefined, hydrated(appProps.pageProps.initialState ?? {})),
  )

  return (
    <Provider store={store} serverState={serverState}>
      <RestoreGate>
        <Header />
        <Component {...props.pageProps} />
      </RestoreGate>
    </Provider>
  )
}
