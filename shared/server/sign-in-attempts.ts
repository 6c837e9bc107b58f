import { secondsToWait } from '../domain/accounts'
import { Refusal } from '../domain/refusal'
import { query } from './database'

const FORGET_AFTER_MS = 24 * 60 * 60 * 1000

/**
 * Counts an attempt on an address, or refuses it because it comes too soon. Call it before the
 * password is checked: if failures were counted afterwards, parallel attempts would all pass.
 */
export function countAttempt(email: string, now = new Date()) {
  return query(async (prisma) => {
    const forgotten = { lastAt: { lt: new Date(+now - FORGET_AFTER_MS) } }

    await prisma.$transaction(async (tx) => {
      await tx.signInAttempts.deleteMany({ where: forgotten })
      // The upsert locks the row, and a refusal rolls its increment back.
      const { count, lastAt } = await tx.signInAttempts.upsert({
        where: { email },
        create: { email, count: 1, lastAt: now },
        update: { count: { increment: 1 } },
      })
      const wait = secondsToWait(count - 1)
      const left = Math.ceil(wait - (+now - +lastAt) / 1000)
      if (wait > 0 && left > 0) {
        const time = left === 1 ? 'a second' : `${left} seconds`
        throw new Refusal('limit', `Too many attempts. Try again in ${time}.`)
      }
      await tx.signInAttempts.update({ where: { email }, data: { lastAt: now } })
    })
  })
}

export function forgetAttempts(email: string) {
  return query((prisma) => prisma.signInAttempts.deleteMany({ where: { email } }))
}
