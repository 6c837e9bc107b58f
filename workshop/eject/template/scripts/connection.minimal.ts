// The app reads the URL in the same way, so the tables are made where it looks for them.
export function readDatabaseUrl(url: string) {
  return { connection: { connectionString: url }, schema: 'public' }
}
