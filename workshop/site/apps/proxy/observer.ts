import type { IncomingMessage } from 'node:http'
import type { Reply } from '../../http/reply'
import type { App } from '../app'
import type { Exchange } from '../session'

/** The proxy gives the app's server each exchange's id in this request header. */
export const EXCHANGE_HEADER = 'x-workbook-exchange'

export type ObserverOptions = {
  app: App
  databaseUrl: string
  /** Arrives as a `server` event, only on the page whose frame made that request. */
  emit(exchange: number, data: unknown): void
}

/** Watches one run of an app's server. It hears only of requests from the site's frames. */
export type Observer = {
  /** Added to the environment of the app's server. */
  env?: Record<string, string>
  /** The absolute path of a CommonJS file that the app's server loads first. */
  preload?: string
  /** Called as the request is passed on. A `data` listener added here gets the whole body. */
  onRequest?(exchange: Exchange, request: IncomingMessage): void
  /** Called with the answer's headers, and before its body, which may be compressed. */
  onAnswer?(exchange: Exchange, answer: IncomingMessage, request: IncomingMessage): void
  /** Answers `Session.ask`. `request` has the cookies that the app would get. */
  answer(route: string, request: IncomingMessage): Reply | Promise<Reply>
  close?(): void | Promise<void>
}
