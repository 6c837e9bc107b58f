import { expect as base } from '@playwright/test'
import { appOn } from '../../workshop/contract/app'
import { test } from './support/copies'
import { STORES_APP } from './support/stores-app'

const expect = base.configure({ timeout: 60_000 })

/**
 * Gives a function that waits until the page listens for saves. Next.js subscribes a page a moment
 * after it has loaded, and gives no sign of it. So the function saves a statement that does nothing
 * into a component, once a second, until an update reaches the page.
 */
function listener(page, app, file, component) {
  let isHeard = false
  page.on('websocket', (socket) => {
    isHeard = false
    socket.on('framereceived', ({ payload }) => (isHeard ||= payload.includes('turbopack-message')))
  })
  const start = `function ${component}() {`
  const probe = () => isHeard || app.edit(file, start, `${start} void ${Date.now()};`)

  return () => expect.poll(probe, { intervals: [1000] }).toBe(true)
}

test('a save shows in every kind of store, and one to a component keeps the state', async ({
  serve,
  page,
}) => {
  const app = await serve({ files: STORES_APP })
  const words = page.locator('main p')
  const button = page.locator('main button')
  const listening = listener(page, app, 'app/page.tsx', 'Page')
  await page.goto(app.url)
  await expect(words).toContainText('endpoint 1')
  await listening()

  await button.click()
  app.edit('app/page.tsx', '>Clicked', '>\n\nPressed')
  await expect(button).toHaveText('Pressed 1')
  app.edit('app/page.tsx', 'Pressed', 'Pushed')
  await expect(button).toHaveText('Pushed 1')

  for (const [file, word] of [
    ['app/page.tsx', 'reducer'],
    ['app/slice.ts', 'slice'],
    ['app/page.tsx', 'endpoint'],
    ['app/providers.tsx', 'zustand'],
    ['app/providers.tsx', 'query'],
  ]) {
    const connected = page.waitForEvent('console', (line) => line.text() === '[HMR] connected')
    app.edit(file, `${word} 1`, `${word} 2`)
    await expect(words).toContainText(`${word} 2`)
    await connected
    // The page has hydrated once its query has run.
    await expect(words).toContainText('endpoint')
    await listening()
  }
  await expect(words).toHaveText('reducer 2,slice 2,endpoint 2,zustand 2,query 2')
})

test('the answer to 05-1 stores a todo in the page that was already open', async ({
  serve,
  page,
}) => {
  const copy = await serve({ id: '05-1' })
  const app = appOn(page)
  const listening = listener(page, copy, 'features/todos/todos.tsx', 'Todos')
  await page.goto(`${copy.url}/todos`)
  await app.ready()
  await listening()

  await app.todos.add('In memory')
  const shouting = 'todos={todos.map((todo) => ({ ...todo, title: todo.title.toUpperCase() }))}'
  copy.edit('features/todos/todos.tsx', 'todos={todos}', shouting)
  await expect(app.todos.titles).toHaveText(['IN MEMORY'])

  const reloaded = page.waitForEvent('load')
  copy.solve()
  await reloaded
  await app.ready()
  await app.todos.add('Stored')
  await app.reload()
  await expect(app.todos.titles).toHaveText(['Stored'])
})
