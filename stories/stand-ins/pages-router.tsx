import { configureStore, type Reducer } from '@reduxjs/toolkit'
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime'
import type { NextRouter } from 'next/router'
import type { ComponentType } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { findFile, findRoute, type LessonFiles } from './routes'

type GetProps = (context: object) => Promise<{ props?: object; notFound?: boolean }>
type Page = { default: ComponentType; getServerSideProps?: GetProps; getStaticProps?: GetProps }
type AppProps = { Component?: ComponentType; pageProps: object }

// next-redux-wrapper listens for the start of a navigation, to hydrate again after it.
const navigationListeners = new Set<() => void>()
const events = {
  on: (_event: string, listener: () => void) => navigationListeners.add(listener),
  off: (_event: string, listener: () => void) => navigationListeners.delete(listener),
}

async function loadPage(files: LessonFiles, url: URL): Promise<AppProps> {
  const errorPage = (status: number) => ({
    Component: findFile<Page>(files, `/pages/${status}.tsx`)?.default,
    pageProps: {},
  })
  const route = findRoute<Page>(files, /\/pages(.*?)(?:\/index)?\.tsx$/, url)
  const reducer = findFile<{ rootReducer: Reducer }>(files, '/root-reducer.ts')?.rootReducer
  if (!route || !reducer) return errorPage(404)

  const { default: Component, getServerSideProps, getStaticProps } = route.exports
  const context = { params: route.params, serverStore: configureStore({ reducer }) }
  try {
    const result = await (getServerSideProps ?? getStaticProps)?.(context)
    return result?.notFound ? errorPage(404) : { Component, pageProps: result?.props ?? {} }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return errorPage(500)
  }
}

/** Does what the Pages Router does: gets a page's props, and hands both to the lesson's `_app`. */
export async function renderPagesRoute(files: LessonFiles, url: URL, go: (href: string) => void) {
  const App = findFile<{ default: ComponentType<AppProps> }>(files, '/pages/_app.tsx')?.default
  const props = await loadPage(files, url)
  const router = { asPath: url.pathname, push: go, replace: go, events } as unknown as NextRouter
  navigationListeners.forEach((listener) => listener())

  return <RouterContext value={router}>{App && <App {...props} />}</RouterContext>
}
