import { expect, importFromCopy, test } from '../../../../workshop/exercises/checker/check'
import { recordRequests } from '../../../../workshop/contract/probes/requests'

const valid = { title: 'Plan', done: false, dueDate: '2027-03-01' }
const SATURDAY = '2027-03-06'

function problemsWith(changes) {
  const { todoSchema } = importFromCopy('features/todos/todo-schema')
  return todoSchema.safeParse({ ...valid, ...changes }).error?.issues ?? []
}

test('todoSchema holds the old rules and the new one', async () => {
  const { todoSchema } = importFromCopy('features/todos/todo-schema')
  expect(todoSchema['~standard']?.vendor, 'todoSchema should be a zod schema').toBe('zod')

  const cases = [
    ['todoSchema should refuse a Saturday', { dueDate: SATURDAY }, ['dueDate']],
    ['todoSchema should refuse a Sunday', { dueDate: '2027-03-07' }, ['dueDate']],
    ['todoSchema should accept a Monday', {}, []],
    ['todoSchema should accept a Friday', { dueDate: '2027-03-05' }, []],
    ['todoSchema should accept no due date', { dueDate: null }, []],
    ['todoSchema should refuse February 30', { dueDate: '2027-02-30' }, ['dueDate']],
    ['todoSchema should refuse a blank title', { title: '' }, ['title']],
    ['todoSchema should refuse 201 characters', { title: 'x'.repeat(201) }, ['title']],
    ['todoSchema should accept 200 emoji', { title: '🌱'.repeat(200) }, []],
  ]
  for (const [rule, changes, fields] of cases) {
    const refused = new Set(problemsWith(changes).map(({ path }) => path.join('.')))
    expect([...refused], rule).toEqual(fields)
  }
})

for (const [side, javaScriptEnabled, posts] of [
  ['browser', true, 0],
  ['server', false, 1],
]) {
  test(`the ${side} refuses in the schema’s words`, async ({ newVisitor }) => {
    const [{ message }] = problemsWith({ dueDate: SATURDAY })
    const app = await newVisitor({ javaScriptEnabled })
    const { details, page } = app
    await app.open('/todos')
    await app.todos.add('Plan')
    await app.saved()
    await app.todos.openDetails('Plan')
    const requests = recordRequests(page, new URL(page.url()).pathname)

    await details.title.fill('Plan the trip')
    await details.dueDate.fill(SATURDAY)
    await details.save()
    await expect(
      page.locator('.field-problem'),
      `The ${side} should mark a Saturday with the schema’s message`,
    ).toHaveText([message])
    await expect(details.title, 'A refused form should keep what was typed').toHaveValue(
      'Plan the trip',
    )
    expect(
      requests().filter((request) => request.startsWith('POST')).length,
      `A refusal by the ${side} should take ${posts ? 'one' : 'no'} request`,
    ).toBe(posts)

    await details.dueDate.fill(valid.dueDate)
    await details.save()
    await expect(app.todos.rows, 'A Monday should be saved, and the list shown').toHaveText([
      'Plan the tripMar 1, 2027',
    ])
  })
}
