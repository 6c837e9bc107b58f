import fc from 'fast-check'
import catalogue from '../../prisma/catalogue.json'
import { countUnits, oneMore } from '../../shared/domain/cart'
import { initialCounter, nextCount } from '../../shared/domain/counter'
import { countOpen } from '../../shared/domain/todos'
import { apiFor } from '../../workshop/contract/api'
import { appOn } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { evictStorage, indexedDbOf, shellSaved } from '../../workshop/contract/offline'
import { needs } from '../../workshop/contract/tags'
import { FOREIGN_RESPONSES } from '../foreign-responses'

// Each write acts on the page and on a plain model. `n` is a random number that picks its target.
const pick = (list, n) => list[n % list.length]

const writes = {
  async '/counter'(app, { counter }, n) {
    const button = pick(['Add', 'Subtract', 'Add', 'Multiply'], n)
    counter.modifier = ((n >> 2) % 5) + 2
    counter.count = nextCount(counter.count, button.toLowerCase(), counter.modifier)
    await app.counter.apply(button, counter.modifier)
  },
  async '/cart'(app, { items }, n) {
    const { id, name } = pick(catalogue, n % 3)
    const item = items.find(({ productId }) => productId === id)
    if (item) item.quantity = oneMore(item.quantity)
    else items.push({ productId: id, quantity: 1 })
    await app.cart.add(name)
  },
  async '/todos'(app, { todos }, n) {
    const todo = todos.length > 1 && pick(todos, n >> 2)
    if (!todo || n % 4 < 2) {
      todos.push({ title: `Todo ${n}`, done: false })
      await app.todos.add(`Todo ${n}`)
    } else if (n % 4 === 2) {
      todo.done = !todo.done
      await app.todos.toggle(todo.title).click()
    } else {
      todos.splice(todos.indexOf(todo), 1)
      await app.todos.delete(todo.title)
    }
  },
}

const WRITES_IN_A_ROUND = 4
// Each of these comes after the server has stored the write, which is the harder case.
const RESPONSES = {
  'a failing server': { status: 500, json: { error: { message: 'The server failed.' } } },
  'a proxy’s error page': FOREIGN_RESPONSES['a 502 in HTML'].response,
  'a login page': FOREIGN_RESPONSES['a login page'].response,
}
const NETWORKS = ['working', 'offline', 'answer lost', 'never answered', ...Object.keys(RESPONSES)]
const ENDINGS = ['reload', 'closed tab']

// Every pair of a network and an ending makes a round, in a random order.
const pairs = NETWORKS.flatMap((network) => ENDINGS.map((ending) => ({ network, ending })))
const seeded = { seed: 20270315, numRuns: 1 }
const [rounds] = fc.sample(fc.shuffledSubarray(pairs, { minLength: pairs.length }), seeded)
const numbers = fc.sample(fc.noBias(fc.nat(1_000_000)), {
  ...seeded,
  numRuns: pairs.length * WRITES_IN_A_ROUND,
})

test(
  'a seeded run of writes, lost answers, failing servers, error pages, evictions, reloads and closed tabs ends where the domain’s rules say',
  needs('offlineQueue'),
  async ({ newVisitor, browserConsole, lesson }) => {
    browserConsole.allow(FAILED_REQUEST, /Failed to fetch/)
    const model = { counter: { ...initialCounter }, items: [], todos: [] }
    let app = await newVisitor()
    const context = app.page.context()
    context.on('dialog', (dialog) => dialog.accept())
    await app.open('/')
    await shellSaved(app.page)

    const unused = [...numbers]
    let network
    let spoiled = 0
    await context.route('**/api/**', async (route) => {
      if (network === 'offline') return route.abort()
      if (network === 'working' || route.request().method() === 'GET') return route.fallback()
      const fault = network
      // The tab may have gone by now.
      await route.fetch().catch(() => {})
      spoiled++
      if (fault === 'answer lost') await route.abort().catch(() => {})
      if (RESPONSES[fault]) await route.fulfill(RESPONSES[fault]).catch(() => {})
    })

    async function catchUp() {
      network = 'working'
      await context.setOffline(false)
      await app.page.goto('/todos')
      await app.ready()
      await app.sent()
      await expect(app.header).toHaveText(
        [model.counter.count, countUnits(model.items), countOpen(model.todos)].map(String),
      )
    }

    for (const [index, round] of rounds.entries()) {
      await test.step(`${round.network}, then a ${round.ending}`, async () => {
        network = round.network
        const spoiledBefore = spoiled
        await context.setOffline(network === 'offline')
        const path = pick(Object.keys(writes), index)
        await app.page.goto(path)
        await app.ready()
        for (const n of unused.splice(0, WRITES_IN_A_ROUND)) await writes[path](app, model, n)

        if (!['working', 'offline'].includes(network))
          await expect.poll(() => spoiled).toBeGreaterThan(spoiledBefore)
        // This waits for the page's own transactions, which a person could not outrun.
        await indexedDbOf(app.page, lesson.folder).keys()
        const isEvicted = index % 3 === 2 && !['working', 'never answered'].includes(network)
        if (isEvicted) await evictStorage(app.page, lesson.folder)
        if (round.ending === 'reload') await app.page.reload()
        else {
          await app.page.close()
          app = appOn(await context.newPage())
        }
        // The cache was evicted too, and the next round needs a page to act on.
        if (isEvicted) await catchUp()
      })
    }

    await catchUp()
    const read = async (path) => (await apiFor(context.request)('GET', path)).data
    expect(await read('counter')).toEqual(model.counter)
    expect(await read('cart')).toEqual({ items: model.items })
    expect(await read('todos')).toMatchObject(model.todos)
    await expect(app.refused).toHaveCount(0)
  },
)
