/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react'
import { chosenLessons } from '../../chosen-lessons'
import { loadLesson } from './mount'

const lessons = chosenLessons().filter(({ traits }) => traits.includes('offlineQueue'))
const testEach = lessons.length ? test.each(lessons) : test.skip.each([{}])

// React hydrates a page after its layout, so in a browser the cache is sometimes restored first.
testEach('$folder hydrates a page whose cache is already restored', (lesson) => {
  const own = loadLesson(lesson)
  const { QueryClient, QueryClientProvider } = jest.requireActual('@tanstack/react-query')
  const { useOptimisticQuery } = own('store/use-optimistic-query')
  const query = { queryKey: ['count'], queryFn: () => 7, staleTime: Infinity, gcTime: Infinity }
  const Count = () => <p>{useOptimisticQuery(query, (state) => state).data ?? 'Loading'}</p>
  const client = new QueryClient()
  client.setQueryData(query.queryKey, 7)

  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = '<p>Loading</p>'
  const onRecoverableError = jest.fn()
  render(
    <QueryClientProvider client={client}>
      <Count />
    </QueryClientProvider>,
    { container, hydrate: true, onRecoverableError },
  )

  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(screen.getByRole('paragraph').textContent).toBe('7')
})
