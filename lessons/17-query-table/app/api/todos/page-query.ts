import { z } from 'zod'
import { countCharacters } from '@shared/domain/text'
import { FILTERS, MAX_TITLE_LENGTH, MAX_TODOS } from '@shared/domain/todos'
import { numberInText, word } from '@shared/server/schemas/fields'

/** The search parameters of a list with search and paging. A list that is read whole needs none. */
export const pageQuery = z
  .strictObject({
    filter: word(FILTERS).default('all'),
    search: z
      .string()
      .trim()
      .refine((text) => countCharacters(text) <= MAX_TITLE_LENGTH, 'The search is too long.')
      .refine((text) => !text.includes('\0'), 'The search holds a character that is not text.')
      .default(''),
    limit: numberInText(z.int().min(1).max(MAX_TODOS)).default(50),
    page: numberInText(z.int().min(1).max(1_000_000)).optional(),
    cursor: z
      .string()
      .refine((text) => /^\d{1,18}$/.test(text), 'The cursor must be a nextCursor of this API.')
      .optional(),
  })
  .refine((query) => !(query.page && query.cursor), 'Send either page or cursor, not both.')
