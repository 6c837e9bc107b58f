import { PrismaPg } from '@prisma/adapter-pg'
// In your own project, import this from './generated/prisma/client'.
import { PrismaClient } from '@shared/server/generated/client'

// `next dev` runs this file again after a save, which must not open another pool of connections.
const cache = globalThis as { prisma?: PrismaClient }

export const prisma = (cache.prisma ??= new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
}))
