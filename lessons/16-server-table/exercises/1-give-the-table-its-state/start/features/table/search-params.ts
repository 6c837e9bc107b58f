// `nuqs/server` has no 'use client', so the server and the browser can share this file.
import { createLoader, createSerializer, parseAsString } from 'nuqs/server'
import type { TableQuery } from '@shared/domain/table'

// TODO 1. Add `q`, `filter`, `sort` and `page`, in that order, with the defaults '', 'all', 'added'
// and 1. `FILTERS` is in '@shared/domain/todos', and `SORTS` in '@shared/domain/table'.
export const tableParams = {
  edit: parseAsString,
}

export const loadTableParams = createLoader(tableParams)
export const withTableParams = createSerializer(tableParams)

export type TableParams = TableQuery & { edit: string | null }
