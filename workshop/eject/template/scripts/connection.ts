// The app reads the URL in the same way, so the tables are made where it looks for them.
export { readDatabaseUrl } from '@shared/server/database-url'
