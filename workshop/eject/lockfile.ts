import path from 'node:path'
import { UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'

export type Versions = Record<string, string>

type Entry = {
  version: string
  dependencies?: Versions
  optionalDependencies?: Versions
  peerDependencies?: Versions
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
}

/** The packages of a lockfile, by their paths, such as `node_modules/next`. */
export type Locked = Record<string, Entry>

export function readLocked(): Locked {
  return JSON.parse(readTextFile(path.join(ROOT, 'package-lock.json'))).packages
}

export function lockedEntry(locked: Locked, name: string): Entry {
  const entry = locked[`node_modules/${name}`]
  if (entry) return entry
  throw new UserError(`The app imports "${name}", which is not installed. Run: npm install ${name}`)
}

export function requiredPeers({ peerDependencies = {}, peerDependenciesMeta }: Entry): string[] {
  return Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta?.[name]?.optional)
}

/** Looks for a package as Node.js does: in the nearest node_modules first. */
function locate(locked: Locked, name: string, from: string): string | undefined {
  const place = path.posix.join(from, 'node_modules', name)
  if (place in locked) return place
  if (from === '') return undefined
  return locate(locked, name, from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/'))))
}

function reachable(locked: Locked, roots: Versions, { withOptional }: { withOptional: boolean }) {
  const places = new Set(Object.keys(roots).map((name) => `node_modules/${name}`))
  // The loop also visits the places that are added on the way.
  for (const from of places) {
    const entry = locked[from]
    if (!entry) continue
    const needs = { ...entry.dependencies, ...(withOptional && entry.optionalDependencies) }
    for (const name of [...Object.keys(needs), ...requiredPeers(entry)]) {
      const place = locate(locked, name, from)
      if (place) places.add(place)
    }
  }
  return places
}

type Manifest = { name: string; dependencies: Versions; devDependencies: Versions }

/** The part of the workbook's lockfile that a project needs, so that it gets the tested versions. */
export function pruneLockfile(locked: Locked, { name, dependencies, devDependencies }: Manifest) {
  const both = { ...dependencies, ...devDependencies }
  const all = reachable(locked, both, { withOptional: true })
  const required = reachable(locked, both, { withOptional: false })
  const production = reachable(locked, dependencies, { withOptional: true })

  const packages: Record<string, object> = { '': { name, dependencies, devDependencies } }
  for (const place of [...all].sort()) {
    packages[place] = {
      ...locked[place],
      // JSON leaves out what is undefined.
      dev: !production.has(place) || undefined,
      optional: !required.has(place) || undefined,
      devOptional: undefined,
      peer: undefined,
    }
  }
  return { name, lockfileVersion: 3, requires: true, packages }
}
