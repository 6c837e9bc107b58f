import type { IncomingMessage } from 'node:http'
import type { Reply } from '../../http/reply'
import type { App } from '../app'

export type ObserverOptions = { app: App; databaseUrl: string }

/** The inspector's part beside one run of an app's server. */
export type Observer = {
  /** Added to the environment of the app's server. */
  env?: Record<string, string>
  /** Answers `Session.ask`. `request` has the cookies that the app would get. */
  answer(route: string, request: IncomingMessage): Reply | Promise<Reply>
  close(): Promise<void>
}
