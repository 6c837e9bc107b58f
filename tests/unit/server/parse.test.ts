import { z } from 'zod'
import { parse } from '@shared/server/schemas/parse'

function refusalOf(schema, input) {
  try {
    parse(schema, input)
  } catch ({ message, fields }) {
    return { message, fields }
  }
}

const WRITTEN = 'Write a longer name.'

test.each([
  ['a check', z.string().min(2, WRITTEN), 'a'],
  ['a type', z.string(WRITTEN), 1],
  ['a format', z.email({ error: WRITTEN }), 'a'],
  ['a choice', z.enum(['b'], { error: () => WRITTEN }), 'a'],
  ['a refinement', z.string().refine(() => false, WRITTEN), 'a'],
  ['a list’s item', z.array(z.string().min(2, WRITTEN)), ['a']],
])('the message of %s is shown as written, at its field', (_kind, customer, value) => {
  expect(refusalOf(z.object({ customer }), { customer: value })).toEqual({
    message: WRITTEN,
    fields: { customer: WRITTEN },
  })
})

test('a message of zod’s own names its field', () => {
  const message = 'limit: Too small: expected number to be >=1.'
  const schema = z.object({ limit: z.int().min(1) })
  expect(refusalOf(schema, { limit: 0 })).toEqual({ message, fields: { limit: message } })
})
