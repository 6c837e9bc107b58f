/** A Next.js app that the site can run. */
export type App = {
  /** Its folder from the workbook's root, such as `lessons/03-redux-toolkit`. */
  key: string
  /** Its name in messages, such as `lesson 03`. */
  name: string
  dir: string
  port: number
  /** Where its frame starts, if not at `/`. */
  firstPage?: string
}
