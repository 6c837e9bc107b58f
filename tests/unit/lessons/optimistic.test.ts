/** @jest-environment jsdom */
import { waitFor } from '@testing-library/react'
import { chosenLessons } from '../../chosen-lessons'
import { loadLesson } from './mount'

const lessons = chosenLessons().filter(({ traits }) => traits.includes('prefetchedQueries'))
const describeEach = lessons.length ? describe.each(lessons) : describe.skip.each([{}])

// A new feature, written as the todos are, on the lesson's own client.
describeEach('a new list in $folder', (lesson) => {
  let client, library, optimistic

  /** A function whose calls wait until the test ends them. */
  function held() {
    const calls = []
    const fn = (input) => new Promise((resolve, reject) => calls.push({ input, resolve, reject }))
    return { fn, calls }
  }

  function watch(name, initialData) {
    const { fn, calls } = held()
    const options = { queryKey: [name], queryFn: fn, initialData, gcTime: Infinity }
    new library.QueryObserver(client, options).subscribe(() => {})
    return calls
  }

  /** Starts a write, which waits until the test ends it. */
  function add(text, withResponse) {
    const { fn, calls } = held()
    const callbacks = optimistic(['notes'], (notes, note) => [...notes, note], withResponse)
    const options = { mutationFn: fn, gcTime: Infinity, ...callbacks }
    const settled = new library.MutationObserver(client, options).mutate(text).catch(() => {})
    async function end(how, value) {
      await waitFor(() => expect(calls).toHaveLength(1))
      calls[0][how](value)
      await settled
    }
    return { succeed: () => end('resolve', text), fail: () => end('reject', new Error('No')) }
  }

  const notes = () => client.getQueryData(['notes'])

  beforeEach(() => {
    const own = loadLesson(lesson)
    library = jest.requireActual('@tanstack/react-query')
    optimistic = own('store/optimistic').optimistic
    client = own('store/query-client').makeQueryClient()
  })
  afterEach(() => client.clear())

  test('only the write that fails is rolled back, and one refetch follows the last', async () => {
    const reads = watch('notes', [])
    const [a, b, c] = ['A', 'B', 'C'].map((text) => add(text))
    expect(notes()).toEqual(['A', 'B', 'C'])

    await a.succeed()
    await b.fail()
    expect(notes()).toEqual(['A', 'C'])
    expect(reads).toHaveLength(0)
    await c.succeed()
    expect(notes()).toEqual(['A', 'C'])
    expect(reads).toHaveLength(1)
  })

  test('a write aborts its own query’s read, and leaves another’s alone', async () => {
    const [reads, others] = [watch('notes', []), watch('other', [])]
    client.refetchQueries()
    await add('A').fail()
    expect(reads.map(({ input }) => input.signal.aborted)).toEqual([true, false])
    expect(others.map(({ input }) => input.signal.aborted)).toEqual([false])
  })

  test('an invalidation during a write waits for it, and is not forgotten', async () => {
    const reads = watch('notes', [])
    const write = add('A', (notes) => notes)
    await client.invalidateQueries({ queryKey: ['notes'] })
    expect(reads).toHaveLength(0)
    await write.succeed()
    expect(reads).toHaveLength(1)
  })

  test('a first read that a write overlaps is made again', async () => {
    const reads = watch('notes')
    await add('A').succeed()
    expect(reads).toHaveLength(2)
    reads[0].resolve([])
    reads[1].resolve(['A'])
    await waitFor(() => expect(notes()).toEqual(['A']))
  })
})
