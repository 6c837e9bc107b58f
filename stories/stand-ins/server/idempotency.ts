import type * as real from '@shared/server/idempotency'
import { database } from './database'

export const withIdempotencyKey: typeof real.withIdempotencyKey = (owner, { key }, write) => {
  const { answers } = database
  const id = `${owner} ${key}`
  const answer = answers.get(id) ?? write(undefined as never)
  answers.set(id, answer)
  answer.catch(() => answers.delete(id))
  return answer
}
