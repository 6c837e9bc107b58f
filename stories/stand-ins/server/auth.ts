import { Refusal } from '@shared/domain/refusal'
import { database, type User } from './database'
import { GUEST } from './owner'

type Request = { body: Omit<User, 'id'> }

/** The four calls that lesson 09 makes to Better Auth. */
function authApi(refusal: string) {
  const findUser = (email: string) => database.users.find((user) => user.email === email)

  return {
    getSession: async () => database.signedIn && { user: database.signedIn },
    signOut: () => database.write(GUEST, () => (database.signedIn = null)),
    signUpEmail: ({ body }: Request) =>
      database.write(GUEST, () => {
        if (findUser(body.email)) throw new Refusal('invalid', refusal)
        const user = { ...body, id: crypto.randomUUID() }
        database.users.push(user)
        return { user: (database.signedIn = user) }
      }),
    signInEmail: ({ body }: Request) =>
      database.write(GUEST, () => {
        const user = findUser(body.email)
        if (user?.password !== body.password) throw new Refusal('invalid', refusal)
        return { user: (database.signedIn = user) }
      }),
  }
}

export function callAuth<T>(call: (api: ReturnType<typeof authApi>) => Promise<T>, refusal = '') {
  return call(authApi(refusal))
}
