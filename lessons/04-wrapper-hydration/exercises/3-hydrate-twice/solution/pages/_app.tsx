import NextApp, { type AppProps } from 'next/app'
import { Provider } from 'react-redux'
import '@shared/ui/styles/index.css'
import { Header } from '../features/header/header'
import { fetchNotice } from '../features/notice/fetch-notice'
import { Notice } from '../features/notice/notice'
import { noticeLoaded, selectNotice } from '../features/notice/notice-slice'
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

App.getInitialProps = wrapper.getInitialAppProps((store) => async (context) => {
  // This runs in the browser too, on some links. The store there has the notice already.
  if (selectNotice(store.getState()) === null) store.dispatch(noticeLoaded(await fetchNotice()))
  return NextApp.getInitialProps(context)
})
