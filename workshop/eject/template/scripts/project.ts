/** Recorded in a database at its first migration, so that another project refuses that database. */
export const PROJECT = 'app'

/** The secrets that a deployment must set. `npm run dev` and `npm run preview` make their own. */
export const SECRETS: string[] = []
