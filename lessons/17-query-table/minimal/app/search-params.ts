import { createLoader, createSerializer, parseAsInteger, parseAsString } from 'nuqs/server'

export const parsers = { q: parseAsString.withDefault(''), page: parseAsInteger.withDefault(1) }

export const loadParams = createLoader(parsers)
export const withParams = createSerializer(parsers)
