import { renderPage } from './layout'
import type { Context } from '../http/context'

export function errorPage(context: Context, status: number, message: string) {
  const title = status === 404 ? 'Page not found' : 'This page cannot be shown'
  const body = (
    <div className="message-page">
      <p className="eyebrow">Error {status}</p>
      <h1>{title}</h1>
      <p className="lead">{message}</p>
      <a className="button primary" href="/">
        See the lessons
      </a>
    </div>
  )
  return renderPage(context, { title, status, body })
}
