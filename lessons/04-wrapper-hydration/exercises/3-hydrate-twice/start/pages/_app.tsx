import type { AppProps } from 'next/app'
import { Provider } from 'react-redux'
import '@shared/ui/styles/index.css'
import { Header } from '../features/header/header'
import { Notice } from '../features/notice/notice'
import { wrapper } from '../store/store'

export default function App({ Component, ...appProps }: AppProps) {
  // Finds the server's state among the page's props, and dispatches it as HYDRATE.
  const { store, props } = wrapper.useWrappedStore(appProps)

  return (
    <Provider store={store}>
      <Header />
      <Notice />
      <Component {...props.pageProps} />
    </Provider>
  )
}

// TODO 1. Give `App` a `getInitialProps` that puts the notice in the store.
