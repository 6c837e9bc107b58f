import { listLessons } from '../../workshop/catalogue/lessons'
import { newAddress, PASSWORD } from '../../workshop/contract/accounts'
import { expect, test } from './support/fixtures'
import { followValues } from './support/follow-values'

// In one worker, whose site then compiles the lesson once.
test.describe.configure({ mode: 'default' })

const lesson = listLessons().find(({ traits }) =>
  ['serverActions', 'accounts', 'eventStream'].every((trait) => traits.includes(trait)),
)
test.skip(!lesson, 'needs a lesson with Server Actions, accounts and a stream')

/** Everything that the site's page has been told, by the probe and by the observer. */
async function recordAllItHears(page) {
  const answers = []
  page.on('response', (response) => {
    if (response.url().includes('/observer/')) answers.push(response.text().catch(() => ''))
  })
  await page.addInitScript(() => {
    window.heard = []
    window.addEventListener('message', ({ data }) => window.heard.push(JSON.stringify(data)))
  })
  return async () =>
    [...(await Promise.all(answers)), ...(await page.evaluate(() => window.heard))].join()
}

/** The text of every entry, unfolded. */
async function readTimeline({ entries }, kinds) {
  const texts = []
  for (const entry of await entries.and(entries.page().locator(kinds)).all()) {
    await entry.getByRole('button').dispatchEvent('click')
    await expect(entry.locator('.entry-details')).toBeAttached()
    texts.push(await entry.textContent())
  }
  return texts.join('\n')
}

test('a value on the server shows where it lives, and a failed write in its order', ({
  page,
  app,
  inspector,
  flip,
}) => followValues(lesson, { page, app, inspector, flip }))

test('a second browser sees neither the rows nor the SQL of the first', async ({
  page,
  app,
  second,
  inspector,
}) => {
  await page.goto(`/lessons/${lesson.id}?path=/todos&inspect=on&second=browser`)
  await Promise.all([app.ready(), second.ready()])

  await app.todos.add('Private to the first')
  await expect(inspector.place('database')).toContainText('Private to the first')
  await second.todos.add('Private to the second')
  await expect(inspector.place('database')).toContainText('Private to the second')

  for (const [frame, own, other] of [
    ['In the second browser', 'the second', 'the first'],
    ['In the first tab', 'the first', 'the second'],
  ]) {
    await inspector.root.getByRole('button', { name: frame }).click()
    await expect(inspector.place('database')).toContainText(`Private to ${own}`)
    await expect(inspector.root).not.toContainText(`Private to ${other}`)
    await expect(inspector.entries.filter({ hasText: /^SQL INSERT/ })).toHaveCount(1)
    await inspector
      .entry(/^SQL INSERT/)
      .getByRole('button')
      .click()
    await expect(inspector.entry(/^SQL INSERT/)).toContainText(`= Private to ${own}`)
  }
})

test('a person’s rows follow them into their account, and no secret is shown', async ({
  page,
  context,
  app,
  inspector,
}) => {
  const heard = await recordAllItHears(page)
  await page.goto(`/lessons/${lesson.id}?path=/counter&inspect=on`)
  await app.ready()
  await app.counter.press('Add')
  await expect(inspector.copies('count')).toHaveText('CountScreen 1=Database 1')
  const guestCookies = await context.cookies()

  const email = newAddress()
  await app.frame.getByRole('link', { name: 'Sign in', exact: true }).click()
  await app.frame.getByRole('link', { name: /sign up|create/i }).click()
  await expect(app.frame.getByRole('button', { name: 'Sign up' })).toBeVisible()
  await app.main.getByLabel('Email').fill(email)
  await app.main.getByLabel('Password').fill(PASSWORD)
  await app.frame.getByRole('button', { name: 'Sign up' }).click()
  await expect(app.frame.getByTestId('account-email')).toHaveText(email)

  await expect(inspector.place('database')).toContainText(email)
  await expect(inspector.place('database')).toContainText('count: 1')
  await expect(inspector.place('cookie')).toContainText('session_token ••••••')
  const shown = await readTimeline(inspector, '[data-kind=request]')
  expect(shown).toContain(email)
  expect(shown).toMatch(/password": "••••••"/)

  const everything = await heard()
  expect(everything).toContain('INSERT INTO \\"Account\\"')
  const tokens = [...guestCookies, ...(await context.cookies())]
    .filter(({ httpOnly }) => httpOnly)
    .map(({ value }) => value.split('.')[0])
  expect(new Set(tokens).size).toBeGreaterThanOrEqual(2)
  for (const secret of [PASSWORD, ...tokens]) expect(everything).not.toContain(secret)
  // A password's hash, as Better Auth stores it.
  expect(everything).not.toMatch(/[\da-f]{32}:[\da-f]{64}/)
})
