/** @jest-environment jsdom */
import { existsSync } from 'node:fs'
import path from 'node:path'
import { act, render } from '@testing-library/react'
import { chosenLessons } from '../../chosen-lessons'
import { loadLesson, Routers } from './mount'

const hasFile = (dir, file) => existsSync(path.join(dir, file))

// The Pages Router keeps one store in the browser on purpose. pages.spec.ts checks its server.
const withProviders = chosenLessons().filter(({ dir }) => hasFile(dir, 'app/providers.tsx'))
const testEach = withProviders.length ? test.each(withProviders) : test.skip.each([{}])

/** The stores and caches that the contexts above an element provide. */
function storesAbove(element) {
  const key = Object.keys(element).find((key) => key.startsWith('__reactFiber'))
  const values = []
  for (let fiber = element[key]; fiber; fiber = fiber.return) {
    const value = fiber.memoizedProps?.value
    // A context holds a store itself, or an object with stores in it.
    values.push(value, ...Object.values(value ?? {}))
  }
  return values.filter((value) => value?.getState || value?.getQueryCache)
}

// The server renders every request from the same modules, as these two mounts do.
testEach('$folder gives each mount of its providers a store of its own', async (lesson) => {
  const { Providers } = loadLesson(lesson)('app/providers')
  const [first, second] = [1, 2].map(() => {
    const { container } = render(
      <Routers lesson={lesson} router={{}}>
        <Providers>
          <p />
        </Providers>
      </Routers>,
    )
    return storesAbove(container.querySelector('p'))
  })
  // A provider may restore what is stored.
  await act(async () => {})

  if (hasFile(lesson.dir, 'store/store.ts')) expect(first).not.toHaveLength(0)
  expect(first.filter((store) => second.includes(store))).toHaveLength(0)
})
