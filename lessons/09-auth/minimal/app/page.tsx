import { connection } from 'next/server'
import { add, signIn, signOut, signUp } from './actions'
import { whoIsAsking } from './auth'
import { prisma } from './db'

export const instant = false

export default async function Page() {
  await connection()
  const { user, ownerId } = await whoIsAsking()
  const row = await prisma.counter.findUnique({ where: { ownerId } })

  return (
    <main>
      <form action={add}>
        <p data-testid="count">{row?.count ?? 0}</p>
        <button>Add</button>
      </form>
      <p>You are {user?.email ?? 'a guest'}.</p>
      {user ? (
        <form action={signOut}>
          <button>Sign out</button>
        </form>
      ) : (
        <form action={signIn}>
          <input name="email" type="email" placeholder="Email" required />
          <input name="password" type="password" placeholder="Password" minLength={8} required />
          <button>Sign in</button>
          <button formAction={signUp}>Sign up</button>
        </form>
      )}
    </main>
  )
}
