// `nuqs/server` has no 'use client', so the server and the browser can share this file.
import {
  createLoader,
  createParser,
  createSerializer,
  parseAsInteger,
  parseAsString,
  type inferParserType,
} from 'nuqs/server'
import { SORTS } from '@shared/domain/table'
import { FILTERS } from '@shared/domain/todos'

/** Like `parseAsStringLiteral`, but it reads `Active` as `active`. People edit URLs by hand. */
function parseAsWord<Word extends string>(words: readonly Word[]) {
  return createParser({
    parse: (text) => words.find((word) => word === text.trim().toLowerCase()) ?? null,
    serialize: String,
  })
}

// A value that does not parse takes its default, and a default is left out of the URL.
export const tableParams = {
  q: parseAsString.withDefault(''),
  filter: parseAsWord(FILTERS).withDefault('all'),
  sort: parseAsWord(SORTS).withDefault('added'),
  page: parseAsInteger.withDefault(1),
  edit: parseAsString,
}

export const loadTableParams = createLoader(tableParams)
export const withTableParams = createSerializer(tableParams)

export type TableParams = inferParserType<typeof tableParams>
