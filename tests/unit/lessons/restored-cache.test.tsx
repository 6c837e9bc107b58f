/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react'
import { renderToString } from 'react-dom/server.node'
import { chosenLessons } from '../../chosen-lessons'
import { loadLesson } from './mount'

const lessons = chosenLessons().filter(({ traits }) => traits.includes('offlineQueue'))
const testEach = lessons.length ? test.each(lessons) : test.skip.each([{}])

// React hydrates a page after its layout, so in a browser the cache is sometimes restored first.
testEach('$folder hydrates a page whose cache is already restored', (lesson) => {
  const own = loadLesson(lesson)
  const { QueryClient, QueryClientProvider } = jest.requireActual('@tanstack/react-query')
  const { Counter } = own('features/counter/counter')
  const forever = { staleTime: Infinity, gcTime: Infinity }
  const client = new QueryClient({ defaultOptions: { queries: forever } })
  const page = (
    <QueryClientProvider client={client}>
      <Counter />
    </QueryClientProvider>
  )

  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page)
  client.setQueryData(['counter'], { count: 7, modifier: 1 })
  const onRecoverableError = jest.fn()
  render(page, { container, hydrate: true, onRecoverableError })

  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(screen.getByTestId('count').textContent).toBe('7')
})
