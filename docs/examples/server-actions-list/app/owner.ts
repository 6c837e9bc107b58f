import { io } from 'next/cache'
import { cookies } from 'next/headers'

export async function currentOwner() {
  await io()
  const guest = (await cookies()).get('guest')?.value
  if (!guest) throw new Error('This request has no guest cookie.')
  return `guest:${guest}`
}
