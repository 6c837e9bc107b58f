import { Fragment, type ComponentType, type ReactNode } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { findFile, findRoute, type LessonFiles } from './routes'

type ServerComponent = { default: (props: object) => ReactNode | Promise<ReactNode> }

async function renderPage(files: LessonFiles, url: URL) {
  const route = findRoute<ServerComponent>(files, /\/app(.*)\/page\.tsx$/, url)
  const page = route?.exports ?? findFile<ServerComponent>(files, '/app/not-found.tsx')

  try {
    return await page?.default({
      params: Promise.resolve(route?.params),
      searchParams: Promise.resolve(Object.fromEntries(url.searchParams)),
    })
  } catch (error) {
    const ErrorPage = findFile<{ default: ComponentType }>(files, '/app/error.tsx')?.default
    if (!ErrorPage || !(error instanceof Refusal)) throw error
    return <ErrorPage />
  }
}

/** Does what the App Router's server does: calls the lesson's page and layout for an address. */
export async function renderAppRoute(files: LessonFiles, url: URL) {
  const children = <Fragment key={url.pathname}>{await renderPage(files, url)}</Fragment>
  return findFile<ServerComponent>(files, '/app/layout.tsx')?.default({ children })
}
