import { typedInto } from '@shared/domain/forms'
import { onlyChanged, originalFields, readTodoFields } from '@shared/domain/todo-form'

const stored = { title: 'Plan', done: true, dueDate: '2027-03-01' }

function posted(fields) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.set(name, value)
  return form
}

const readTodoEdit = (form) => onlyChanged(readTodoFields(form), form)

test.each([
  [{ title: ' Plan ', done: 'on', dueDate: '2027-03-01' }, {}],
  [{ title: 'Pack', done: 'on', dueDate: '2027-03-01' }, { title: 'Pack' }],
  [
    { title: 'Plan', dueDate: '' },
    { done: false, dueDate: null },
  ],
])('a form that posts %j changes %j', (fields, changes) => {
  expect(readTodoEdit(posted({ ...originalFields(stored), ...fields }))).toStrictEqual(changes)
})

test('a form that posts no original values changes every field', () => {
  expect(readTodoEdit(posted({ title: 'Plan' }))).toEqual({
    title: 'Plan',
    done: false,
    dueDate: null,
  })
})

test('what was typed has plain line breaks, and none of React’s fields', () => {
  expect(typedInto(posted({ text: 'a\r\nb', $ACTION_KEY: 'k' }))).toEqual({ text: 'a\nb' })
})
