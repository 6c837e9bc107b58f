import { prisma } from './prisma'

/** A text that each of this owner's writes replaces, like an ETag. Empty before the first write. */
export async function readVersion(ownerId: string) {
  return (await prisma.version.findUnique({ where: { ownerId } }))?.value ?? ''
}

/** Random rather than counted, so that no two owners have the same one, nor a restored backup. */
export async function renewVersion(ownerId: string) {
  const value = crypto.randomUUID()
  await prisma.version.upsert({ where: { ownerId }, create: { ownerId, value }, update: { value } })
}
