import { existsSync } from 'node:fs'
import path from 'node:path'
import { chosenLessons } from '../../chosen-lessons'

const lessons = chosenLessons().filter(({ dir }) => existsSync(path.join(dir, 'store/api.ts')))
const describeEach = lessons.length ? describe.each(lessons) : describe.skip.each([{}])

/** The lesson's store, with a feature that it has never heard of. */
async function withNotes({ dir }) {
  jest.resetModules()
  const { api } = jest.requireActual(path.join(dir, 'store/api'))
  const store = jest.requireActual(path.join(dir, 'store/store')).makeStore()
  const { endpoints, util } = api.injectEndpoints({
    endpoints: (build) => ({
      // Node.js cannot make a request for a relative URL.
      getNotes: build.query({ query: () => 'http://localhost/notes' }),
      addNote: build.mutation({ query: () => ({ url: 'http://localhost/notes', method: 'POST' }) }),
    }),
  })
  jest.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json({ data: ['stored'] }))
  await store.dispatch(endpoints.getNotes.initiate())

  return {
    dispatch: store.dispatch,
    post: () => store.dispatch(endpoints.addNote.initiate()),
    append: (note) => util.updateQueryData('getNotes', undefined, (all) => void all.push(note)),
    notes: () => endpoints.getNotes.select()(store.getState()).data,
  }
}

describeEach('a new feature of $folder', (lesson) => {
  test.each(['abc', 'acb', 'bac', 'bca', 'cab', 'cba'])(
    'can undo three patches in the order %s',
    async (order) => {
      const { dispatch, append, notes } = await withNotes(lesson)
      const patches = {
        a: dispatch(append('a')),
        b: dispatch((dispatch) => dispatch(append('b'))),
        c: dispatch(append('c')),
      }

      let left = ['stored', 'a', 'b', 'c']
      for (const note of order) {
        patches[note].undo()
        left = left.filter((other) => other !== note)
        expect(notes()).toEqual(left)
      }
    },
  )

  test('gets the message of each field at fault in a mutation’s error', async () => {
    const { post } = await withNotes(lesson)
    const error = { message: 'Write a note.', fields: { text: 'Write a note.' } }
    fetch.mockResolvedValue(Response.json({ error }, { status: 400 }))
    expect(await post()).toEqual({ error })
  })
})
