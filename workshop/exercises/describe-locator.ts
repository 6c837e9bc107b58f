/** The test ids and selectors of workshop/contract/controls.ts, in a learner's words. */
const NAMES: Record<string, string> = {
  count: 'the count',
  message: 'the page’s message',
  saving: 'the “Saving…” mark',
  product: 'the products',
  'cart-line': 'the cart’s lines',
  'cart-total': 'the cart’s total',
  'todo-item': 'the todos’ rows',
  'todo-title': 'the todos’ titles',
  '^header-(count|cart|todos)$': 'the header’s numbers (count, cart, todos)',
  '.toggle': 'the checkbox',
  html: 'the page',
}

const HEADER = ['the header’s count', 'the header’s cart', 'the header’s open todos']
const ROLES: Record<string, string> = { spinbutton: 'field', textbox: 'field', main: 'page' }

const CALL = /(getBy\w+|locator)\(['/](.*?)['/](?:, \{ (?:name: '(.*?)')?[^}]*\})?\)/g
const FILTER = /\.filter\(\{ has: getByText\('(.*?)'.*?\) \}\)/

function describeCall([, method, argument = '', name]: string[]): string {
  if (method === 'getByRole') return `the ${ROLES[argument] ?? argument}${name ? ` “${name}”` : ''}`
  if (method === 'getByLabel' || method === 'getByPlaceholder') return `the field “${argument}”`
  if (method === 'getByText') return `the text “${argument}”`
  return NAMES[argument] ?? `the element “${argument}”`
}

/** Turns `getByRole('button', { name: 'Add' })` into `the button “Add”`. */
export function describeLocator(locator: string): string {
  const position = /header-.*\.(first\(\)|nth\(1\)|last\(\))$/.exec(locator)?.[1]
  if (position) return HEADER[['first()', 'nth(1)', 'last()'].indexOf(position)] ?? locator

  const row = FILTER.exec(locator)?.[1]
  const call = [...locator.replace(FILTER, '').matchAll(CALL)].at(-1)
  if (!call) return locator
  if (!row) return describeCall(call)
  return `${call[2] === 'todo-item' ? 'the row' : describeCall(call)} of “${row}”`
}
