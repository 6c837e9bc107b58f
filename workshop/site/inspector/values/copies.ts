// Finds the count, the cart and the todos in whatever shape a place keeps them.
import { type Contents, type Holder, type Holdings, type Json, PLACES } from '../protocol'
import { isContents } from './json'
import { APP_PREFIX } from './secrets'

export const SUBJECTS = ['count', 'cart', 'todos'] as const
export type Subject = (typeof SUBJECTS)[number]

export type Copy = {
  subject: Subject
  place: Holder
  path: string[]
  /** What the app's header shows: the count, the units in the cart, or the open todos. */
  number: number
  /** The whole cart or list, in a form that is equal for equal contents. */
  whole?: string
  /** The app has looked for this in the database, and there is no row. */
  isAbsent?: boolean
}

export type Comparison = { subject: Subject; copies: Copy[]; disagree: boolean }

type Found = Pick<Copy, 'subject' | 'number' | 'whole' | 'isAbsent'>

const MAX_DEPTH = 4

const has = (items: Json[], ...keys: string[]): items is Contents[] =>
  items.every((item) => isContents(item) && keys.every((key) => key in item))

const wholeOf = (items: Contents[], ...keys: string[]) =>
  items
    .map((item) => JSON.stringify(keys.map((key) => item[key] ?? null)))
    .sort()
    .join()

function listIn(value: Json, name: string): Json[] | undefined {
  if (Array.isArray(value)) return value
  // An entity adapter keeps a list as an object.
  if (isContents(value) && isContents(value.entities)) return Object.values(value.entities)
  // An address keeps the cart as `1x2,9x1`.
  if (name === 'cart' && typeof value === 'string' && /^\d+x\d+(,\d+x\d+)*$/.test(value)) {
    return value.split(',').map((line) => {
      const [productId = 0, quantity = 0] = line.split('x').map(Number)
      return { productId, quantity }
    })
  }
}

function recognise(value: Json, path: string[]): Found | undefined {
  const name = path.map((key) => key.replace(APP_PREFIX, '')).join('.')
  if (/count(er)?(\.value)?$/i.test(name) && !/cart|todo|pageCount/i.test(name)) {
    if (typeof value === 'number') return { subject: 'count', number: value }
    if (name === 'Counter' && value === null) return { subject: 'count', number: 0, isAbsent: true }
  }

  const items = listIn(value, name)
  // A table's `rows` are one page of the list, and no copy of it.
  if (!items || path.at(-1) === 'rows') return undefined
  // An empty list has no shape, so only its name can tell what it is.
  const isEmpty = items.length === 0

  if (has(items, 'productId', 'quantity') && (!isEmpty || /cart(.*items?)?$/i.test(name))) {
    const number = items.reduce((units, { quantity }) => units + Number(quantity), 0)
    return { subject: 'cart', number, whole: wholeOf(items, 'productId', 'quantity') }
  }
  if (has(items, 'title', 'done') && (!isEmpty || /todos?$/i.test(name))) {
    const number = items.filter(({ done }) => !done).length
    return { subject: 'todos', number, whole: wholeOf(items, 'id', 'title', 'done', 'dueDate') }
  }
}

function search(place: Holder, contents: Contents, above: string[] = []): Copy[] {
  return Object.entries(contents).flatMap(([key, value]) => {
    const path = [...above, key]
    const found = recognise(value, path)
    if (found) return { ...found, place, path }
    return isContents(value) && path.length < MAX_DEPTH ? search(place, value, path) : []
  })
}

/** A place that has not changed is not searched again. */
const searched = new WeakMap<Contents, Copy[]>()

function copiesIn(place: Holder, contents: Contents = {}): Copy[] {
  if (!searched.has(contents)) searched.set(contents, search(place, contents))
  return searched.get(contents) ?? []
}

export function screenCopy(subject: Subject, screen: Contents = {}): Copy[] {
  const number = screen[subject]
  return typeof number === 'number' ? [{ subject, place: 'screen', path: [subject], number }] : []
}

export const agree = (a: Copy, b: Copy) =>
  a.number === b.number && (a.whole === undefined || b.whole === undefined || a.whole === b.whole)

/** Each subject's copies, from the screen to the database. An empty cart or list is left out. */
export function compareCopies(holdings: Holdings): Comparison[] {
  const all = PLACES.flatMap((place) => copiesIn(place, holdings[place]))
  return SUBJECTS.flatMap((subject) => {
    const copies = [
      ...screenCopy(subject, holdings.screen),
      ...all.filter((copy) => copy.subject === subject),
    ]
    const matters = copies.some(({ number, whole }) => subject === 'count' || number || whole)
    const disagree = copies.some((a) => copies.some((b) => !agree(a, b)))
    return matters ? { subject, copies, disagree } : []
  })
}
