import { localAddress } from '../../bootstrap/lock.cjs'

/** The one line that the keeper sends to each command. */
export type Greeting = { port: number } | { error: string }

export const keeperAddress = (home: string) => localAddress(`keeper:${home}`)

export const PASSWORD_SECRET = 'database-password'
export const USER = 'workbook'
