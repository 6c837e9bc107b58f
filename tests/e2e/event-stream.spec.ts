import pg from 'pg'
import { signIn, signOut, signUp } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { holdWrites } from '../../workshop/contract/network'
import { id, needs, slow, tags } from '../../workshop/contract/tags'
import { cookieOf, openEvents } from '../event-stream'

test.describe('the event stream', needs('eventStream'), () => {
  test('a write names only its owner, and a refused one nobody', async ({ app, server, sql }) => {
    await app.open('/todos')
    const events = await openEvents(server.url, await cookieOf(app))
    expect(events.headers['content-type']).toBe('text/event-stream')
    expect(events.headers['content-encoding']).toBeUndefined()
    const { owner } = await events.next()
    events.close()

    const heard = []
    const listener = new pg.Client(process.env.TEST_DATABASE_URL)
    listener.on('notification', ({ payload }) => payload.includes(owner) && heard.push(payload))
    await listener.connect()
    await listener.query('LISTEN changes')

    await app.todos.add('Plan')
    await app.saved()
    await expect.poll(() => heard).toEqual([owner])

    // The page's own stream could take the row away, so the write starts before the DELETE.
    const release = await holdWrites(app.page)
    await app.todos.toggle('Plan').click()
    await sql('DELETE FROM "Todo" WHERE "ownerId" = $1', [owner])
    release()
    await expect(app.message).toContainText('That todo was not found')
    // Notifications arrive in order, so this one shows that no other is on its way.
    await sql(`SELECT pg_notify('changes', $1)`, [`${owner} last`])
    await expect.poll(() => heard).toEqual([owner, `${owner} last`])
    await listener.end()
  })

  test('nobody hears of another’s change', async ({ app, server, sql }) => {
    await app.open('/counter')
    const mine = await openEvents(server.url, await cookieOf(app))
    const before = await mine.next()
    await app.counter.press('Add')
    const changed = await mine.after(before)

    // The server is listening by now, so this stream has no catching up to report.
    const theirs = await openEvents(server.url)
    const stranger = await theirs.next()
    await app.counter.press('Add')
    await mine.after(changed)
    await sql('INSERT INTO "Version" VALUES ($1, $2)', [stranger.owner, 'changed'])
    await sql(`SELECT pg_notify('changes', $1)`, [stranger.owner])

    // An event for the first visitor's write would have come first, with the old version.
    const next = await theirs.next()
    expect(next.owner).toBe(stranger.owner)
    expect(next.version).not.toBe(stranger.version)
    for (const events of [mine, theirs]) events.close()
  })

  test(
    'signing out ends the session’s stream',
    tags(slow, id('revoked-stream-ends')),
    async ({ server, newVisitor }) => {
      const laptop = await newVisitor({ javaScriptEnabled: false })
      await signUp(laptop)
      const revoked = await openEvents(server.url, await cookieOf(laptop))
      const before = await revoked.next()

      await laptop.page.getByRole('button', { name: 'Sign out' }).click()
      expect((await revoked.after(before)).version).toBeNull()
      expect(await revoked.next()).toBe('ended')
    },
  )

  test(
    'signing out leaves the stream of another session open',
    slow,
    async ({ app, server, newVisitor }) => {
      const phone = await newVisitor({ javaScriptEnabled: false })
      await signIn(phone, await signUp(app))
      const kept = await openEvents(server.url, await cookieOf(phone))
      const before = await kept.next()

      await signOut(app)
      await phone.open('/counter')
      await phone.counter.press('Add')
      expect((await kept.after(before)).version).toEqual(expect.any(String))
      kept.close()
    },
  )
})
