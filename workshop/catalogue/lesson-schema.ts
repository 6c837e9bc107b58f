import { z } from 'zod'
import { CAPABILITIES, type Capability } from './capabilities'
import { nearMatch } from './near-match'
import { TRAITS } from './traits'

function unknownName(kind: string, typed: string, known: readonly string[]): string {
  const near = nearMatch(typed, known)
  const advice = near ? `Did you mean "${near}"?` : `Choose from: ${known.join(', ')}.`
  return `has the unknown ${kind} "${typed}". ${advice}`
}

/** An object that refuses any other key by name. */
function closedObject<Shape extends z.ZodRawShape>(kind: string, shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => unknownName(kind, key, Object.keys(shape))).join(' It also ')
        : 'must be an object.',
  })
}

const text = z.string('must be text.')
const list = <Item extends z.ZodType>(item: Item) =>
  z.array(item, 'must be a list of texts.').default([])

const NAMES_A_LESSON = 'must name a lesson, such as "03-redux-toolkit"'
const lessonName = (error: string) => z.union([z.string(), z.int()], error).transform(String)

const yesOrNo = z.boolean('must be true or false.').default(false)
const capabilities = Object.fromEntries(CAPABILITIES.map(({ key }) => [key, yesOrNo]))

const trait = z.enum(TRAITS, { error: ({ input }) => unknownName('trait', String(input), TRAITS) })

const BUDGET = "must be a multiple of the empty app's JavaScript, such as 1.2."

export const lessonSchema = closedObject('key', {
  title: text,
  summary: text,
  router: z.enum(['app', 'pages'], 'must be "app" or "pages".'),
  follows: lessonName(`${NAMES_A_LESSON}, or be null for the first.`).nullable(),
  basedOn: lessonName(`${NAMES_A_LESSON}.`).nullish(),
  limit: text.default(''),
  try: list(text),
  capabilities: closedObject(
    'capability',
    capabilities as Record<Capability, typeof yesOrNo>,
  ).prefault({}),
  traits: list(trait),
  javascriptBudget: z.number(BUDGET).positive(BUDGET).optional(),
  /** On a lesson's git branch, where its folder is `current`: the folder that it came from. */
  name: text.optional(),
  /** For editors. */
  $schema: text.optional(),
})

export type LessonFile = z.output<typeof lessonSchema>
