import { Refusal } from '@shared/domain/refusal'
import * as counter from '@shared/server/counter'
import { moveGuestInto } from '@shared/server/move-guest'
import { withLock } from '@shared/server/prisma'
import { readVersion, renewVersion } from '@shared/server/version'
import { newOwner, withTestDatabase } from './database'

withTestDatabase()

test('a write and its version are undone together, for one owner and for two', async () => {
  const [guest, account] = [newOwner(), newOwner()]
  await counter.applyOperation(guest, 'add')

  for (const [owners, write] of [
    [[guest], () => counter.applyOperation(guest, 'add')],
    [[account, guest], () => moveGuestInto(account, guest)],
    [[guest, account], () => moveGuestInto(account, guest)],
  ]) {
    const writing = withLock(owners, async () => {
      await write()
      await renewVersion(guest)
      throw new Refusal('invalid', 'Refused afterwards.')
    })
    await expect(writing).rejects.toThrow('Refused afterwards.')
    expect(await readVersion(guest)).toBe('')
    expect((await counter.getCounter(guest)).count).toBe(1)
  }
})
