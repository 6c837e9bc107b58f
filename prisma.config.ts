import { defineConfig } from 'prisma/config'
import { urlForPrisma } from './workshop/runtime/database/prisma-url'
import { readEnvironment } from './workshop/system/environment'

// Only Prisma's own commands, such as `prisma migrate dev` and `prisma studio`, use the address.
export default defineConfig({
  schema: 'prisma/schema.prisma',
  migrations: { path: 'prisma/migrations' },
  datasource: { url: urlForPrisma(readEnvironment().DATABASE_URL) },
})
