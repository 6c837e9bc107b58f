import { countCharacters } from './text'

export const MAX_TITLE_LENGTH = 200

/** One line, trimmed. Nothing else about the text changes. */
export function cleanTitle(text: string) {
  return text.trim().replace(/[\r\n]+/g, ' ')
}

export function isBlank(title: string) {
  return /^[\s\p{Default_Ignorable_Code_Point}]*$/u.test(title)
}

/** Why a cleaned title is refused, or null. */
export function titleProblem(title: string) {
  if (isBlank(title)) return 'The title cannot be blank.'
  const length = countCharacters(title)
  if (length > MAX_TITLE_LENGTH) {
    return `The title has ${length} characters. The limit is ${MAX_TITLE_LENGTH}.`
  }
  // PostgreSQL can store neither NUL nor half of a surrogate pair.
  if (/[\0\p{Surrogate}]/u.test(title)) return 'The title holds a character that is not text.'
  return null
}
