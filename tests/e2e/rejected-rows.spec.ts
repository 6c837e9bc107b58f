import { newAddress, signUp, submitCredentials } from '../../workshop/contract/accounts'
import { expect } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { needs, slow, tags, whereDiffers } from '../../workshop/contract/tags'
import { test } from './own-database'

/** Makes a table reject every new or changed row. The returned function undoes that. */
async function rejectRows(ownSql, table) {
  await ownSql(`ALTER TABLE "${table}" ADD CONSTRAINT rejecting CHECK (false) NOT VALID`)
  return () => ownSql(`ALTER TABLE "${table}" DROP CONSTRAINT rejecting`)
}

test(
  'an error that an action throws is not taken for a lost connection',
  tags(needs('serverActions'), whereDiffers('workarounds/rejected-action.ts')),
  async ({ app, ownSql, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST)
    await rejectRows(ownSql, 'Todo')
    await app.open('/todos')
    await app.todos.entry.fill('Plan')
    await app.todos.entry.press('Enter')
    await expect(app.message).toContainText('The server logged an error')
    await expect(app.todos.entry).toHaveValue('Plan')
  },
)

test(
  'each step of an account that the database rejects is reported as what it is',
  tags(slow, needs('accounts')),
  async ({ app, page, ownSql }) => {
    const email = newAddress()
    await app.open('/todos')
    await app.todos.add('Plan')

    await test.step('An account that cannot be stored does not read as taken', async () => {
      await app.open('/sign-up')
      const accept = await rejectRows(ownSql, 'User')
      await submitCredentials(app, 'Sign up', email)
      await expect(app.message).toContainText('The account could not be stored')
      await accept()
    })

    await test.step('A guest’s state that cannot be moved is no failed sign-up', async () => {
      await rejectRows(ownSql, 'Todo')
      await signUp(app, email)
      await expect(page.getByRole('main')).toContainText('sign out and in again')
    })

    await test.step('Signing out says so when the session cannot be deleted', async () => {
      const signOut = () => page.getByRole('button', { name: 'Sign out' }).click()
      // A row that refers to the session makes its DELETE fail.
      await ownSql('CREATE TABLE held (id text REFERENCES "Session")')
      await ownSql('INSERT INTO held SELECT id FROM "Session"')
      await signOut()
      await expect(app.message).toContainText('Try again')
      await app.reload()
      await expect(page.getByTestId('account-email')).toHaveText(email)

      await ownSql('DELETE FROM held')
      await signOut()
      await expect(page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible()
    })
  },
)
