import { Refusal } from '@shared/domain/refusal'
import { database, type User } from './database'
import { GUEST } from './owner'

type Request = { body: Omit<User, 'id'> }

const session = { token: 'story' }
const findUser = (email: string) => database.users.find((user) => user.email === email)
const endSession = () => database.write(GUEST, () => (database.signedIn = null))

/** The calls that lesson 09 makes to Better Auth. */
const api = {
  getSession: async () => database.signedIn && { user: database.signedIn, session },
  revokeSession: () => endSession().then(() => ({ status: true })),
  signOut: endSession,
  signUpEmail: ({ body }: Request) =>
    database.write(GUEST, () => {
      if (findUser(body.email)) {
        throw new Refusal('invalid', 'That address already has an account. Sign in instead.')
      }
      const user = { ...body, id: crypto.randomUUID() }
      database.users.push(user)
      return { ...session, user: (database.signedIn = user) }
    }),
  signInEmail: ({ body }: Request) =>
    database.write(GUEST, () => {
      const user = findUser(body.email)
      if (user?.password !== body.password) {
        throw new Refusal('invalid', 'The email address or the password is wrong.')
      }
      return { ...session, user: (database.signedIn = user) }
    }),
}

export function callAuth<T>(call: (auth: typeof api) => Promise<T>) {
  return call(api)
}
