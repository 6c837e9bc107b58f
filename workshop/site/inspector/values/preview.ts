import type { Json } from '../protocol'
import { isBookkeeping, isContents } from './json'
import { MASK } from './secrets'

const PREVIEW_LENGTH = 100
const DETAIL_LENGTH = 2000
const UUID = /^#?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

export const clip = (text: string, length = DETAIL_LENGTH) =>
  // A slice would keep the whole text in memory. Joining its characters makes a new string.
  text.length > length ? [...text.slice(0, length), '…'].join('') : text

export const detailOf = (value: Json) => clip(JSON.stringify(value, null, 2))

/** What a person would call a todo or a product. */
export function titleOf(value: Json | undefined): string | undefined {
  const title = isContents(value) && 'id' in value && (value.title ?? value.name)
  return typeof title === 'string' ? `“${clip(title, 40)}”` : undefined
}

export const shortKey = (key: string) => (UUID.test(key) ? `${key.slice(0, 5)}…` : key)

const isId = (key: string, value: Json) =>
  key === 'id' || key === 'ids' || (key === 'key' && UUID.test(String(value)))

/** A value on one line. Inside another value, a todo or a product is only named. */
export function preview(value: Json, depth = 0): string {
  if (value === MASK) return MASK
  if (typeof value === 'string') return `"${clip(value, PREVIEW_LENGTH)}"`
  if (typeof value !== 'object' || value === null) return String(value)

  const inner = (item: Json) => preview(item, depth + 1)
  if (Array.isArray(value)) return `[${list(value, inner)}]`

  const title = depth > 0 && titleOf(value)
  if (title) return value.done === true ? `${title} ✓` : title

  const fields = Object.entries(value)
  const shown = fields.filter(([key, item]) => !isBookkeeping(key) && !isId(key, item))
  const text = list(shown, ([key, item]) => (UUID.test(key) ? '' : `${key}: `) + inner(item))
  const isCut = shown.length < fields.length && !text.endsWith('…')
  return `{${isCut ? [text, '…'].filter(Boolean).join(', ') : text}}`
}

function list<Item>(items: Item[], show: (item: Item) => string): string {
  let text = ''
  for (const item of items) {
    if (text.length > PREVIEW_LENGTH) return `${text}, …`
    text += (text && ', ') + show(item)
  }
  return text
}
