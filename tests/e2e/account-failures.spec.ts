import { newAddress, signUp, submitCredentials } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { loseCookiesAtNextWrite } from '../../workshop/contract/network'
import { needs, slow, tags } from '../../workshop/contract/tags'

/** Makes the database refuse new rows that hold `value`, while `work` runs. */
async function whileRefusing(sql, [table, column, value], work) {
  const name = crypto.randomUUID()
  await sql(
    `ALTER TABLE "${table}" ADD CONSTRAINT "${name}" CHECK (${column} <> '${value}') NOT VALID`,
  )
  await work().finally(() => sql(`ALTER TABLE "${table}" DROP CONSTRAINT "${name}"`))
}

test.describe('accounts', tags(slow, needs('accounts')), () => {
  for (const javaScriptEnabled of [true, false]) {
    test(`signing up or in without cookies says so, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async ({
      newVisitor,
      sql,
    }) => {
      const email = newAddress()
      for (const [path, button] of [
        ['/sign-up', 'Sign up'],
        ['/sign-in', 'Sign in'],
      ]) {
        const app = await newVisitor({ javaScriptEnabled })
        await loseCookiesAtNextWrite(app.page)
        await app.open(path)
        await submitCredentials(app, button, email)
        await expect(app.message).toContainText('needs cookies')
        await expect(app.page.getByLabel('Email')).toHaveValue(email)
      }
      expect(await sql('SELECT 1 FROM "User" WHERE email = $1', [email])).toEqual([])
    })
  }

  test('an unusual address and password are accepted, or the real cause is named', async ({
    app,
    page,
  }) => {
    const email = `o'brien.${crypto.randomUUID()}@bücher.example`
    await app.open('/sign-up')
    await submitCredentials(app, 'Sign up', 'r&d@example.com', '🌱'.repeat(7))
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/cannot take “&”/)
    await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/This one has 7/)
    await app.saved()

    await submitCredentials(app, 'Sign up', email, '🌱'.repeat(128))
    await expect(page.getByTestId('account-email')).toHaveText(email)
    await expect(app.message).toBeEmpty()
  })

  test('an account that cannot be stored does not read as taken', async ({ app, sql }) => {
    const email = newAddress()
    await app.open('/sign-up')
    await whileRefusing(sql, ['User', 'email', email], async () => {
      await submitCredentials(app, 'Sign up', email)
      await expect(app.message).toContainText('The account could not be stored')
    })
  })

  test('a guest’s state that cannot be moved does not read as a failed sign-up', async ({
    app,
    page,
    sql,
  }) => {
    const title = crypto.randomUUID()
    await app.open('/todos')
    await app.todos.add(title)
    await app.saved()
    await whileRefusing(sql, ['Todo', 'title', title], () => signUp(app))
    await expect(page.getByRole('main')).toContainText('sign out and in again')
  })

  test('signing out says so when the session cannot be deleted', async ({ app, page, sql }) => {
    const email = await signUp(app)
    const signOut = () => page.getByRole('button', { name: 'Sign out' }).click()
    // A row that refers to the session makes its DELETE fail.
    const table = `"${crypto.randomUUID()}"`
    await sql(`CREATE TABLE ${table} (id text REFERENCES "Session")`)
    await sql(
      `INSERT INTO ${table} SELECT "Session".id FROM "Session"
       JOIN "User" ON "User".id = "userId" WHERE email = $1`,
      [email],
    )

    await signOut()
    await expect(app.message).toContainText('Try again')
    await app.reload()
    await expect(page.getByTestId('account-email')).toHaveText(email)

    await sql(`DROP TABLE ${table}`)
    await signOut()
    await expect(page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible()
  })
})
