import { expect, test } from '@playwright/test'
import { nameHooks } from '../../workshop/site/inspector/probe/hooks'
import { MAX_ENTRIES } from '../../workshop/site/inspector/protocol'
import { groupEntries, withEntries } from '../../workshop/site/inspector/recording/timeline'
import { outlineComponents } from '../../workshop/site/inspector/server/outline'
import { relayDatabase } from '../../workshop/site/inspector/server/relay'
import { createTransactionLog } from '../../workshop/site/inspector/server/transactions'
import { namesIn, ownCookies } from '../../workshop/site/inspector/server/visitor'
import { changesBetween, describeChange } from '../../workshop/site/inspector/values/changes'
import { compareCopies } from '../../workshop/site/inspector/values/copies'
import { decodeStored, showPath, splitCookies } from '../../workshop/site/inspector/values/decode'
import { toJson } from '../../workshop/site/inspector/values/json'
import { rememberPassword } from '../../workshop/site/inspector/values/secrets'

const todos = (count) =>
  Array.from({ length: count }, (_, index) => ({
    id: `id${index}`,
    title: `Todo ${index}`,
    done: false,
  }))

test('hooks are named after their variables, and a library’s are left out', () => {
  const [[, hooks]] = outlineComponents([
    `function useDraft() {
  // const [old, setOld] = useState(0)
  const [draft, setDraft] = useState<string[]>([])
}

export function Form() {
  const [store] = useState(makeStore)
  const query = useQuery(options)
  useDraft()
  const [saving, start] = useTransition()
}`,
  ])
  expect(nameHooks(hooks, 3)).toEqual([false, 'draft', false])
  expect(nameHooks(hooks, 5)).toEqual([false, null, null, 'draft', false])
  expect(nameHooks(hooks, 2)).toBeUndefined()
})

test('removing the first of many todos is one change', () => {
  const list = todos(1000)
  const changes = changesBetween('store', { todos: list }, { todos: list.slice(1) })
  expect(changes.map(describeChange)).toEqual(['todos.“Todo 0” is gone'])
})

test('an entry stays small, however much changed', () => {
  const list = todos(1000).map((todo) => ({ ...todo, title: 'x'.repeat(200) }))
  const ticked = list.map((todo) => ({ ...todo, done: true }))
  for (const before of [{}, { todos: list }]) {
    const { length } = JSON.stringify(changesBetween('store', before, { todos: ticked }))
    expect(length).toBeGreaterThan(100)
    expect(length).toBeLessThan(5000)
  }
})

test('lists of one length disagree if a title differs, and not if only the order does', () => {
  const disagree = (rows) =>
    compareCopies({ cache: { getTodos: todos(2) }, database: { Todo: rows } })[0].disagree
  expect(disagree(todos(2).reverse())).toBe(false)
  expect(disagree(todos(2).map((todo) => ({ ...todo, title: 'Other' })))).toBe(true)
})

test('a cart in the address is a copy, and a preview disagrees with a row that is not there', () => {
  const found = compareCopies({
    screen: { count: 1, cart: 3 },
    address: { cart: '1x2,9x1' },
    database: { Counter: null },
  })
  expect(found.map(({ subject, copies, disagree }) => [subject, copies.length, disagree])).toEqual([
    ['count', 2, true],
    ['cart', 2, false],
  ])
})

test('stored text is decoded, and a title that looks like JSON stays text', () => {
  const stored = JSON.stringify({ items: JSON.stringify([{ title: '123' }]), _persist: '{}' })
  expect(decodeStored(stored)).toEqual({ items: [{ title: '123' }], _persist: {} })
  expect(decodeStored('{"cut')).toBe('{"cut')
})

test('a secret is masked by its name, and a typed password under any name', () => {
  rememberPassword('password', 'open sesame')
  const circular = { accessToken: 'abc', '20-token-lesson:count': 1, args: ['open sesame'] }
  circular.self = circular
  expect(toJson(circular)).toEqual({
    accessToken: '••••••',
    '20-token-lesson:count': 1,
    args: ['••••••'],
    self: '(…)',
  })
  expect(showPath('/verify?token=abc&next=/cart')).toBe('/verify?token=••••••&next=/cart')
})

test('an app gets only its own cookies, also in a copy of a lesson', () => {
  const jar = splitCookies(
    '20-mine.cart=%5B1%5D; 20-mine.guest=abc; 06-old-minimal=7; 06-old.cart=%E0',
  )
  expect(ownCookies(namesIn('lessons/20-mine', []), jar)).toEqual({
    '20-mine.cart': [1],
    '20-mine.guest': '••••••',
  })
  expect(ownCookies(namesIn('lessons/20-mine/minimal', [`name: '06-old-minimal'`]), jar)).toEqual({
    '06-old-minimal': 7,
  })
})

test('a transaction is shown whole to its owner, and the log is bounded', () => {
  const log = createTransactionLog()
  const [first, second] = [log.connection(), log.connection()]
  const insert = (owner) => ({ text: 'INSERT INTO "public"."Todo" VALUES ($1)', values: [owner] })
  first({ text: 'BEGIN', values: [] })
  second(insert('second'))
  first(insert('first'))
  first({ text: 'ROLLBACK', values: [] })

  expect(log.seenBy(['first'], 0)).toMatchObject([
    {
      label: 'ROLLBACK after INSERT INTO "Todo" VALUES ($1)',
      sql: 'BEGIN;\nINSERT INTO "Todo" VALUES ($1);\n  -- $1 = first\nROLLBACK;',
    },
  ])
  expect(log.seenBy([], 0)).toEqual([])
  for (let turn = 0; turn < 2000; turn++) second(insert('second'))
  expect(log.seenBy(['second'], 0)).toHaveLength(500)
})

test('an app whose database needs TLS or a socket connects to it directly', async () => {
  for (const url of ['postgresql://localhost/db?sslmode=require', 'postgresql:///db?host=/tmp']) {
    expect(await relayDatabase(url, () => () => {})).toBeUndefined()
  }
})

test('entries are put in order of time, under the press that began them', () => {
  const entry = (at, kind, rest) => ({ id: `${kind}-${at}`, at, kind, label: kind, ...rest })
  const fromPage = [
    entry(0, 'press'),
    entry(1, 'request'),
    entry(9000, 'answer', { answers: 'request-1' }),
    entry(20_000, 'change'),
  ]
  const groups = groupEntries(withEntries(fromPage, [entry(8000, 'sql')]))
  expect(groups.map(({ label, entries }) => [label, ...entries.map(({ kind }) => kind)])).toEqual([
    ['press', 'request', 'sql', 'answer'],
    ['Later, with no press in this tab', 'change'],
  ])

  const many = Array.from({ length: 5000 }, (_, at) => entry(at, 'render'))
  expect(withEntries([], many)).toEqual(many.slice(-MAX_ENTRIES))
})
