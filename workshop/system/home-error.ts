import { errorCode, errorMessage, UserError } from './errors'

export const homeError = (home: string, error: unknown) =>
  new UserError(
    `${home} cannot be used (${errorMessage(error)}). Make it writable, or set WORKBOOK_HOME to a folder that you can write to.`,
  )

/** Gives a failed write in `home` its cure, and returns any other error as it is. */
export function explainFailedWrite(home: string, error: unknown): unknown {
  const isWrite = /^(EACCES|EPERM|EROFS|EISDIR|ENOSPC|EDQUOT)$/.test(errorCode(error) ?? '')
  return isWrite ? homeError(home, error) : error
}
