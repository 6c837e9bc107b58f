import diff from 'microdiff'
import type { Change, Contents, Draft, Holder, Json, Place } from '../protocol'
import { childrenOf, isBookkeeping, isEmpty } from './json'
import { preview, shortKey, titleOf } from './preview'
import { APP_PREFIX } from './secrets'

/** An entry lists this many of its changes. */
const MAX_CHANGES = 20

/** A library's bookkeeping, or an entity adapter's list of ids. Only an entry's details show it. */
const isMinor = (path: string[]) => path.some((key) => isBookkeeping(key) || key === 'ids')

/** Lists become objects, so that their items are compared by id. */
function keyed(value: Json): Json {
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(childrenOf(value).map(([key, child]) => [key, keyed(child)]))
}

/** The values along a path. The last is undefined if the path leads nowhere. */
function valuesAlong(contents: Contents, path: string[]) {
  let value: Json | undefined = contents
  return path.map((key) => (value = childrenOf(value).find(([name]) => name === key)?.[1]))
}

/** The path's last two steps, with a todo named by its title. */
export function nameOfPath(contents: Contents, path: string[]): string {
  const values = valuesAlong(contents, path)
  return path
    .map((key, index) => titleOf(values[index]) ?? shortKey(key.replace(APP_PREFIX, '')))
    .slice(-2)
    .join('.')
}

export function changesBetween(place: Holder, before: Contents, after: Contents): Change[] {
  return diff(keyed(before) as Contents, keyed(after) as Contents, { cyclesFix: false })
    .map(({ path }) => path.map(String))
    .sort((a, b) => Number(isMinor(a)) - Number(isMinor(b)))
    .slice(0, MAX_CHANGES)
    .flatMap((path) => {
      const [from, to] = [before, after].map((contents) => valuesAlong(contents, path).at(-1))
      // An empty list that comes or goes with its component is no news.
      if (isEmpty(from) && isEmpty(to)) return []
      // In the database, null stands for a row that is not there.
      const show = (value?: Json) =>
        value === undefined || (value === null && path.length === 1 && place === 'database')
          ? undefined
          : preview(value)
      return {
        place,
        path,
        name: nameOfPath(to === undefined ? before : after, path),
        before: show(from),
        after: show(to),
      }
    })
}

export function describeChange({ name, before, after }: Change): string {
  if (after === undefined) return `${name} is gone`
  return before === undefined ? `${name} = ${after}` : `${name} ${before} → ${after}`
}

/** The entry for what changed in one place, or none if nothing did. */
export function entryFor(place: Place, changes: Change[], kind: Draft['kind'] = 'change'): Draft[] {
  const label = changes
    .filter(({ path }) => !isMinor(path))
    .slice(0, 3)
    .map(describeChange)
    .join('; ')
  return label ? [{ kind, place, label, changes }] : []
}

/** Whether one path lies inside the other. */
export const overlap = (a: string[], b: string[]) =>
  a.every((key, index) => index >= b.length || key === b[index])
