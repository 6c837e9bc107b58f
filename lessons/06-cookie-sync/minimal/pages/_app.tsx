import type { AppProps } from 'next/app'
import { Provider } from 'react-redux'
import { wrapper } from '../store/store'

export default function App({ Component, ...appProps }: AppProps) {
  const { store, props } = wrapper.useWrappedStore(appProps)

  return (
    <Provider store={store}>
      <Component {...props.pageProps} />
    </Provider>
  )
}
