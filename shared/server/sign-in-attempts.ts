import { secondsToWait } from '../domain/accounts'
import { Refusal } from '../domain/refusal'
import { prisma } from './prisma'

const FORGET_AFTER_MS = 24 * 60 * 60 * 1000

/**
 * Counts an attempt under `key`, an address or its `attemptKey`, or refuses it because it comes too
 * soon. Call it before the password is checked, or parallel attempts would all pass.
 */
export function countAttempt(key: string, now = new Date()) {
  const forgotten = { lastAt: { lt: new Date(+now - FORGET_AFTER_MS) } }

  return prisma.$transaction(async (tx) => {
    await tx.signInAttempts.deleteMany({ where: forgotten })
    // The upsert locks the row, and a refusal rolls its increment back.
    const { count, lastAt } = await tx.signInAttempts.upsert({
      where: { email: key },
      create: { email: key, count: 1, lastAt: now },
      update: { count: { increment: 1 } },
    })
    const wait = secondsToWait(count - 1)
    const left = Math.ceil(wait - (+now - +lastAt) / 1000)
    if (wait > 0 && left > 0) {
      const time = left === 1 ? 'a second' : `${left} seconds`
      throw new Refusal('limit', `Too many attempts. Try again in ${time}.`)
    }
    await tx.signInAttempts.update({ where: { email: key }, data: { lastAt: now } })
  })
}

export async function forgetAttempts(key: string) {
  await prisma.signInAttempts.deleteMany({ where: { email: key } })
}
