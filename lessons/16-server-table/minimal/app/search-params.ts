import { createLoader, parseAsInteger, parseAsString } from 'nuqs/server'

export const listParams = {
  q: parseAsString.withDefault(''),
  page: parseAsInteger.withDefault(1),
}

export const loadListParams = createLoader(listParams)
