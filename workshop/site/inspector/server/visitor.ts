// Which cookies and rows are one visitor's, in one app. docs/design.md has their formats.
import { createHash } from 'node:crypto'
import path from 'node:path'
import { minimalAppId } from '@shared/server/minimal-app-id'
import type { Contents } from '../protocol'
import { decodeCookie } from '../values/decode'

export type Names = {
  /** What the app's cookies and owner ids begin with. */
  prefixes: string[]
  /** The guests of a smallest version all share one row, which has one of these owner ids. */
  fixedOwners: string[]
  /** Every short string in the app's code. A cookie that a learner adds is named by one. */
  literals: Set<string>
}

export function namesIn(dir: string, scripts: string[]): Names {
  const literals = new Set(scripts.join().match(/(?<=['"`])[\w.-]+(?=['"`:])/g))
  if (path.basename(dir) !== 'minimal') {
    return { prefixes: [path.basename(dir)], fixedOwners: [], literals }
  }
  // The smallest version of a copied lesson still has the original's name in its code.
  const named = [...literals].filter((text) => /^\d+-[\w-]+-minimal/.test(text))
  const prefixes = [...new Set([minimalAppId(dir), ...named])]
  const fixedOwners = prefixes.flatMap((prefix) => [prefix, `${prefix}:guest`])
  return { prefixes, fixedOwners, literals }
}

/** Cookies are shared across ports, so a request also brings those of every other app. */
export function ownCookies({ prefixes, literals }: Names, jar: Map<string, string>): Contents {
  const isOwn = (name: string) =>
    literals.has(name) || prefixes.some((prefix) => name.startsWith(`${prefix}.`))
  return Object.fromEntries(
    [...jar]
      .filter(([name]) => isOwn(name))
      .map(([name, text]) => [name, decodeCookie(name, text)]),
  )
}

export function guestOwners({ prefixes }: Names, jar: Map<string, string>): string[] {
  return prefixes.flatMap((prefix) => {
    const token = jar.get(`${prefix}.guest`)
    return token ? `${prefix}:guest:${createHash('sha256').update(token).digest('base64url')}` : []
  })
}

export const userOwners = ({ prefixes }: Names, userId: string) =>
  prefixes.flatMap((prefix) => [`${prefix}:user:${userId}`, `${prefix}:${userId}`])

/** Better Auth's cookie holds the token, a full stop and a signature. */
export function sessionToken({ prefixes }: Names, jar: Map<string, string>): string | undefined {
  const cookie = prefixes.map((prefix) => jar.get(`${prefix}.session_token`)).find(Boolean)
  return cookie?.split('.')[0]
}
