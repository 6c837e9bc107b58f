import fc from 'fast-check'
import catalogue from '../../prisma/catalogue.json'
import { countUnits, oneMore, priceCart } from '../../shared/domain/cart'
import { nextCount } from '../../shared/domain/counter'
import { formatMoney } from '../../shared/domain/money'
import { countOpen } from '../../shared/domain/todos'
import { keepsTodos } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { whereDiffers } from '../../workshop/contract/tags'

// Each step acts on the page and on a plain model. `n` is a random number that picks its target.
const pick = (list, n) => list[n % list.length]
const nameOf = ({ productId }) => catalogue.find(({ id }) => id === productId).name

const steps = {
  Counter: [
    async (app, model, n) => {
      const button = pick(['Add', 'Subtract', 'Multiply', 'Divide', 'Add'], n)
      await app.counter.apply(button, n % 21)
      model.count = nextCount(model.count, button.toLowerCase(), n % 21)
    },
  ],
  Cart: [
    async (app, { items }, n) => {
      const { id, name } = pick(catalogue, n % 5)
      await app.cart.add(name)
      const item = items.find(({ productId }) => productId === id)
      if (item) item.quantity = oneMore(item.quantity)
      else items.push({ productId: id, quantity: 1 })
    },
    async (app, { items }, n) => {
      const item = pick(items, n)
      item.quantity = (n % 99) + 1
      await app.cart.quantity(nameOf(item)).fill(String(item.quantity))
    },
    (app, { items }, n) => app.cart.remove(nameOf(items.splice(n % items.length, 1)[0])),
  ],
  Todos: [
    async (app, { todos }, n) => {
      await app.todos.add(`Todo ${n}`)
      todos.push({ title: `Todo ${n}`, done: false })
    },
    async (app, { todos }, n) => {
      const todo = pick(todos, n)
      todo.done = !todo.done
      await app.todos.toggle(todo.title).click()
    },
    async (app, { todos }, n) => {
      const todo = pick(todos, n)
      await app.todos.row(todo.title).dblclick()
      todo.title = `Renamed ${n}`
      await app.todos.editor.fill(todo.title)
      await app.todos.editor.press('Enter')
    },
    (app, { todos }, n) => app.todos.delete(todos.splice(n % todos.length, 1)[0].title),
  ],
}

const numbers = fc.sample(fc.noBias(fc.nat(1_000_000)), { seed: 20270301, numRuns: 36 })

test(
  'a seeded random sequence ends where the domain’s rules say',
  whereDiffers('features/todos/todos.tsx'),
  async ({ app, lesson }) => {
    const model = { count: 0, items: [], todos: [] }
    await app.open('/')

    for (const [index, n] of numbers.entries()) {
      const feature = pick(Object.keys(steps), Math.floor(index / 6))
      if (index % 6 === 0) await app.goTo(feature)
      // A visit opens with the first step, three times, so that the others have something to act on.
      await pick(steps[feature], index % 6 < 3 ? 0 : n >> 5)(app, model, n)
    }

    if (keepsTodos(lesson)) await app.reload()
    await expect(app.header).toHaveText(
      [model.count, countUnits(model.items), countOpen(model.todos)].map(String),
    )
    await expect(app.todos.titles).toHaveText(model.todos.map(({ title }) => title))
    await expect(app.todos.rows).toHaveClass(
      model.todos.map(({ done }) => (done ? 'completed' : '')),
    )
    await app.goTo('Cart')
    await expect(app.cart.lines).toContainText(model.items.map(nameOf))
    await expect(app.cart.total).toHaveText(
      formatMoney(priceCart(model.items, catalogue).totalCents),
    )
  },
)
