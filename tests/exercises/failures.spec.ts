import { expect as base, test } from '@playwright/test'
import { controlsOn } from '../../workshop/contract/controls'
import { describeLocator } from '../../workshop/exercises/describe-locator'
import { explain } from '../../workshop/exercises/explain'

const expect = base.configure({ timeout: 500 })

/** What a learner is told when this assertion fails. */
async function happened(assertion) {
  const error = await Promise.resolve()
    .then(assertion)
    .catch((error) => error)
  return explain([{ message: error.message }], '').happened
}

const padding = 'x'.repeat(2000)

test('a long value is shown around the place that is wrong', async () => {
  const long = `${padding}Mill Lane${padding}`
  for (const assertion of [
    () => expect(long).not.toMatch(/Mill Lane|Customer/),
    () => expect(long).not.toContain('Mill Lane'),
    () => expect(long).toBe(`${padding}High Road${padding}`),
  ]) {
    expect(await happened(assertion)).toMatch(/^Wanted: .{1,250}\nFound: …x+Mill Lanex+…$/)
  }

  const numbers = Array.from({ length: 60 }, (_, index) => index)
  const changed = numbers.map((number) => (number % 29 === 0 ? -number - 1 : number))
  expect(await happened(() => expect(changed).toEqual(numbers))).toMatch(/- +58,\n\+ +-59,/)
})

test('a short list is shown whole', async () => {
  expect(await happened(() => expect(['7', '0']).toEqual(['0', '0']))).toBe(
    'Wanted: ["0", "0"]\nFound: ["7", "0"]',
  )
  expect(await happened(() => expect([]).toEqual(['Buy milk']))).toBe(
    'Wanted: ["Buy milk"]\nFound: []',
  )
})

test('a failure on the page names what was looked at', async ({ page }) => {
  await page.setContent('<html data-ready><p data-testid="count">1</p><input aria-label="Name">')
  const { counter, cart } = controlsOn(page)
  const html = page.locator('html')
  const cases = [
    [() => expect(counter.count).toHaveText('6'), 'Looked at the count\nWanted: "6"\nFound: "1"'],
    [
      () => expect(counter.count).toContainText('6'),
      'Looked at the count\nWanted: something with "6"\nFound: "1"',
    ],
    [
      () => expect(page.getByLabel('Name')).toHaveAttribute('aria-invalid', 'true'),
      'Looked at the field “Name”\nWanted: marked as invalid\nFound: not marked',
    ],
    [() => expect(cart.total).toHaveText('$1'), 'The page does not have the cart’s total.'],
    [
      () => expect(html).not.toHaveAttribute('data-ready'),
      'The page counts as ready, although some of its state is not in yet.',
    ],
  ]
  for (const [assertion, words] of cases) expect.soft(await happened(assertion)).toBe(words)

  await html.evaluate((element) => element.removeAttribute('data-ready'))
  expect(await happened(() => expect(html).toHaveAttribute('data-ready'))).toMatch(/never became/)
})

test('the controls of the lessons are named as a person would name them', ({ page }) => {
  const { counter, todos, header, details } = controlsOn(page)
  const locators = [counter.modifier, todos.toggle('One'), todos.row('One'), todos.titles]
  expect(
    [...locators, todos.filter('All'), details.title, header, header.nth(1)]
      .map(String)
      .map(describeLocator),
  ).toEqual([
    'the field “Modifier”',
    'the checkbox of “One”',
    'the row of “One”',
    'the todos’ titles',
    'the link “All”',
    'the field “Title”',
    'the header’s numbers (count, cart, todos)',
    'the header’s cart',
  ])
})

test('a check’s own words are what was expected, also where it polls', async () => {
  const words = 'The count should be 2'
  const brief = expect.configure({ timeout: 50 })
  for (const assertion of [
    () => brief(1, words).toBe(2),
    () => brief.poll(() => 1, words).toBe(2),
  ]) {
    const { message } = await Promise.resolve()
      .then(assertion)
      .catch((error) => error)
    expect(explain([{ message }], 'The test’s title').expected).toBe(words)
  }
})
