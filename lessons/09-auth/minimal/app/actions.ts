'use server'

import { refresh } from 'next/cache'
import { headers } from 'next/headers'
import { auth, whoIsAsking } from './auth'
import { prisma } from './db'

function credentials(form: FormData) {
  return { email: String(form.get('email')), password: String(form.get('password')) }
}

export async function signUp(form: FormData) {
  await auth.api.signUpEmail({ body: { ...credentials(form), name: '' } })
}

export async function signIn(form: FormData) {
  await auth.api.signInEmail({ body: credentials(form) })
}

export async function signOut() {
  await auth.api.signOut({ headers: await headers() })
}

export async function add() {
  const { ownerId } = await whoIsAsking()
  await prisma.counter.upsert({
    where: { ownerId },
    create: { ownerId, count: 1, modifier: 1 },
    update: { count: { increment: 1 } },
  })
  refresh()
}
