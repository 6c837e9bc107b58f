import fs from 'node:fs'
import { UserError } from '../../system/errors'

/** An empty database in its place would hide that the data is only out of reach. */
export const dataIsMissing = (pointer: string, target: string) =>
  new UserError(
    `The database is kept in ${target}, which is missing. Bring that folder back: it may be on a drive or volume that is not mounted, or on another machine. To start with an empty database instead, delete ${pointer}.`,
  )

export function refuseDanglingLink(file: string): void {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
  if (isLink && !fs.statSync(file, { throwIfNoEntry: false })) {
    throw dataIsMissing(file, fs.readlinkSync(file))
  }
}
