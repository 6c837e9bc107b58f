import { describeMove } from '@shared/domain/guest-move'
import { addToCart, getCart, setQuantity } from '@shared/server/cart'
import { applyOperation, getCounter, resetCounter } from '@shared/server/counter'
import { moveGuestInto } from '@shared/server/move-guest'
import { countAttempt, forgetAttempts } from '@shared/server/sign-in-attempts'
import { addTodo, listTodos } from '@shared/server/todos'
import {
  countFulfilled,
  inParallel,
  newOwner,
  newTodo,
  seedTodos,
  withTestDatabase,
} from './database'

withTestDatabase()

describe('a guest who signs in', () => {
  let guest, account

  beforeEach(async () => {
    ;[guest, account] = [newOwner(), newOwner()]
    await applyOperation(account, 'add', 9)
  })

  test('keeps their counter, and leaves the account’s as it is', async () => {
    expect(describeMove(await moveGuestInto(account, guest))).toBe('')
    await applyOperation(guest, 'subtract', 2)
    expect(describeMove(await moveGuestInto(account, guest))).toContain(
      '(count -2, modifier 2) was not merged',
    )
    expect(await getCounter(account)).toEqual({ count: 9, modifier: 9 })
    expect(await getCounter(guest)).toEqual({ count: -2, modifier: 2 })
  })

  test('brings their counter only if the account has neither a count nor a modifier', async () => {
    await applyOperation(guest, 'subtract', 2)
    await applyOperation(account, 'subtract')
    await moveGuestInto(account, guest)
    expect(await getCounter(account)).toEqual({ count: 0, modifier: 9 })

    await resetCounter(account)
    expect(describeMove(await moveGuestInto(account, guest))).toBe(
      'Merged into your account: the counter.',
    )
    expect(await getCounter(account)).toEqual({ count: -2, modifier: 2 })
    expect(await getCounter(guest)).toEqual({ count: 0, modifier: 1 })
  })

  test('adds quantities up to 99, once, however often the form is sent', async () => {
    for (const owner of [guest, account]) {
      await addToCart(owner, 1)
      await addToCart(owner, 2)
      await setQuantity(owner, 2, 60)
    }
    const moves = await Promise.all([1, 2, 3, 4].map(() => moveGuestInto(account, guest)))
    expect(moves.map(describeMove).filter(Boolean)).toEqual([
      'Merged into your account: 40 cart items. Left out of the cart: 21 items beyond the limit of 99 for a product.',
    ])
    expect(await getCart(account)).toEqual([
      { productId: 1, quantity: 2 },
      { productId: 2, quantity: 99 },
    ])
    expect(await getCart(guest)).toEqual([])
  })

  test('appends todos, even under an id that is taken, and keeps those that do not fit', async () => {
    await seedTodos(account, 998)
    const [{ id }] = await listTodos(account)
    for (const fields of [{ id, title: 'X' }, { title: 'Y' }, { title: 'Z' }])
      await addTodo(guest, newTodo(fields))

    expect(describeMove(await moveGuestInto(account, guest))).toBe(
      'Merged into your account: 2 todos. Still in the guest’s list: 1 todo beyond the limit of 1,000.',
    )
    expect((await listTodos(account)).slice(997)).toMatchObject([
      { title: 'A' },
      { title: 'X' },
      { title: 'Y' },
    ])
    expect(await listTodos(guest)).toMatchObject([{ title: 'Z' }])
  })

  test('moves nothing if the last step fails', async () => {
    await resetCounter(account)
    await applyOperation(guest, 'add', 2)
    await addTodo(guest, newTodo())
    // The account has the todo's id, so it gets a new one, which PostgreSQL then rejects.
    await addTodo(account, (await listTodos(guest))[0])
    jest.spyOn(crypto, 'randomUUID').mockReturnValue('not an id')
    await expect(moveGuestInto(account, guest)).rejects.toThrow('not an id')

    expect((await getCounter(account)).count).toBe(0)
    expect((await getCounter(guest)).count).toBe(2)
    console.error.mockClear()
  })
})

test('parallel attempts get five tries between them, and one more after each wait', async () => {
  const email = `${crypto.randomUUID()}@example.com`
  const start = Date.now()
  const tryAt = async (seconds) =>
    countFulfilled(
      await inParallel(12, () => countAttempt(email, new Date(start + seconds * 1000))),
    )

  expect([
    await tryAt(0),
    await tryAt(29),
    await tryAt(30),
    await tryAt(89),
    await tryAt(90),
  ]).toEqual([5, 0, 1, 0, 1])
  await forgetAttempts(email)
  expect(await tryAt(90)).toBe(5)
})
