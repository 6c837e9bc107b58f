/** Reads the address as the app does, so that the tables are made where it looks for them. */
export function readConnection(url: string) {
  return { connection: { connectionString: url }, schema: 'public' }
}
