import type { Contents } from './schema-owner'

/** The workbook's name as the owner of a schema. */
export const WORKBOOK = 'State Workbook'

/** A project that version 1 ejected claims no schema, but has a migration that the workbook lacks. */
export function withEjectedOwner(contents: Contents): Contents {
  const isEjected = contents.history.some(({ name }) => name.endsWith('_sample_products'))
  if (contents.owners.length > 0 || !isEjected) return contents
  return { ...contents, owners: ['an ejected project'] }
}
