import { readCode } from '../../../workshop/catalogue/app-files'
import { expect } from './fixtures'
import { drainQueue, startOverOffline } from './offline'

/** Where a lesson keeps the count and the todos once they are saved, in the order of the boxes. */
export function homesIn({ dir, capabilities, traits }) {
  const has = (trait) => traits.includes(trait)
  if (has('offlineQueue')) {
    return { count: ['cache', 'storage', 'database'], todos: ['cache', 'storage', 'database'] }
  }
  if (has('apiCache')) return { count: ['cache', 'database'], todos: ['cache', 'database'] }
  if (capabilities.storedOnServer) return { count: ['database'], todos: ['database'] }

  const code = [...readCode(dir).values()].join()
  const memory = /from '(@reduxjs\/toolkit|zustand|redux)/.test(code) ? 'store' : 'component'
  const todos = has('localStorage') ? [memory, 'storage'] : [memory]
  if (capabilities.linkCarriesState) return { count: ['address'], todos }
  return { count: has('stateCookies') ? [memory, 'cookie'] : todos, todos }
}

/** How the preview of a held write shows: among the copies, when it comes, and when it goes. */
function previewIn({ traits }) {
  return traits.includes('apiCache')
    ? ['Screen 51=Cache 51≠', /^Cache .*count 34 → 51/, /^Cache .*count 51 → 34/]
    : ['Screen 51=Component 51≠', /^Component .*count: 51/, /^Component .* is gone/]
}

async function failWriteToServer({ page, app, inspector, flip }, [copies, comes, goes]) {
  await flip('Hold requests')
  await app.counter.press('Add')
  await expect(inspector.copies('count')).toHaveText(`CountCopies disagree${copies}Database 34`)
  await page.getByRole('button', { name: 'Fail', exact: true }).click()

  // The preview and the request begin side by side, and both come before the answer.
  const end = [/^Answer 503 to POST/, goes, /^Render count 51 → 34/]
  await inspector.expectOrder('Pressed “Add”', [comes, /^Render count 34 → 51/, ...end])
  await inspector.expectOrder('Pressed “Add”', [
    /^Request POST/,
    /^Network Held POST/,
    /^Network Failed POST/,
    ...end,
  ])
  await flip('Hold requests')

  await expect(inspector.copies('count')).toHaveText(/^CountScreen 34(=\w+ 34)+$/)
  await expect(inspector.entries.filter({ hasText: /^Database .*count.* 51\b/ })).toHaveCount(0)
}

async function failWriteInBrowser({ app, inspector, flip }, place) {
  await flip('Fail the next write')
  await app.counter.press('Add')
  await inspector.expectOrder('Pressed “Add”', [
    /^Action /,
    /^Store .*count 34 → 51/,
    new RegExp(`^${place} .* was not written`),
  ])
  await expect(inspector.copies('count')).toHaveText(
    new RegExp(`Copies disagree\\s*Screen 51=Store 51≠${place} 34$`),
  )
}

/** A count and a todo show where the lesson keeps them and nowhere else, and a failed write in its order. */
export async function followValues(lesson, tools) {
  const { page, app, inspector } = tools
  const homes = homesIn(lesson)
  await page.goto(`/lessons/${lesson.id}?path=/counter&inspect=on`)
  await app.ready()
  await app.counter.apply('Add', 17)
  await app.counter.press('Add')
  await expect(app.counter.count).toHaveText('34')
  await expect(app.saving).toHaveCount(0)
  // With the count in the address, the header remembers the last query written, for "Saving…".
  const places = homes.count.includes('address') ? ['component', 'address'] : homes.count
  // A hash can have these digits in it too.
  await expect.poll(() => inspector.placesWith(/[ =]34(?!\d)/)).toEqual(places)
  const copies = ['screen', ...homes.count].map((place) => `${place} 34`)
  await expect(inspector.copies('count')).toHaveText(new RegExp(`^Count${copies.join('=')}$`, 'i'))

  if (homes.count.includes('database')) {
    await inspector.expectOrder('Pressed “Add”', [
      /^Request POST/,
      /^SQL INSERT INTO "Counter"/,
      /^Answer 200 to POST/,
    ])
    if (lesson.traits.includes('eventStream')) {
      await inspector.expectOrder('Pressed “Add”', [/^SQL INSERT/, /^Stream message \{owner/])
    }
    if (lesson.traits.includes('offlineQueue')) await drainQueue(tools)
    else await failWriteToServer(tools, previewIn(lesson))
  } else if (homes.count.includes('cookie')) await failWriteInBrowser(tools, 'Cookie')
  else if (homes.count.includes('storage')) await failWriteInBrowser(tools, 'Storage')

  await app.frame.getByRole('link', { name: 'Todos', exact: true }).click()
  await app.todos.add('<b>Fern</b>')
  await expect(app.saving).toHaveCount(0)
  await expect.poll(() => inspector.placesWith('<b>Fern</b>')).toEqual(homes.todos)
  await expect(inspector.copies('todos').locator('.copy')).toHaveCount(homes.todos.length + 1)
  await expect(inspector.copies('todos')).not.toContainText('disagree')
  if (lesson.traits.includes('offlineQueue')) await startOverOffline(tools)
}
