import type { Store, UnknownAction } from '@reduxjs/toolkit'
import { createWrapper as createRealWrapper, type MakeStore } from 'next-redux-wrapper'
import { useState } from 'react'

export { HYDRATE } from 'next-redux-wrapper'

type Context = { serverStore: Store }
type Callback = (store: Store) => (context: Context) => Promise<{ props?: object }>

// The library keeps the first store that it is given for as long as the page lives. It is given
// this one, which passes HYDRATE on to the store of the story on the screen.
let storyStore: Store | undefined
const relay = { dispatch: (action: UnknownAction) => storyStore?.dispatch(action) } as Store
const realWrapper = createRealWrapper(() => relay)

/** Runs the callback on the server's store. In a browser, the library would use the browser's. */
const onServer = (callback: Callback) => async (context: Context) => {
  const result = await callback(context.serverStore)(context)
  return { ...result, props: { ...result.props, initialState: context.serverStore.getState() } }
}

export function createWrapper(makeStore: MakeStore<Store>) {
  const makeStoryStore = () => (storyStore = makeStore({}))

  function useWrappedStore(appProps: object) {
    const [store] = useState(makeStoryStore)
    return { ...realWrapper.useWrappedStore(appProps), store }
  }

  return { getServerSideProps: onServer, getStaticProps: onServer, useWrappedStore }
}
