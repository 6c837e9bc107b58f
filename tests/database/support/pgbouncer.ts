import { reservePort } from '../../../workshop/system/reserve-port'
import { startServer } from './programs'

/** PgBouncer in transaction mode. But for its address and users, it has its default settings. */
export async function startPgBouncer(databaseUrl, settings = '') {
  const url = new URL(databaseUrl)
  const port = await reservePort()
  const configuration = `
[databases]
${url.pathname.slice(1)} = host=${url.hostname} port=${url.port}
[pgbouncer]
pool_mode = transaction
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_file = users.txt
${settings}
`
  const server = await startServer('pgbouncer', port, () => ({
    files: {
      'pgbouncer.ini': configuration,
      'users.txt': `"${url.username}" "${decodeURIComponent(url.password)}"\n`,
    },
    args: ['pgbouncer.ini'],
  }))
  url.host = `127.0.0.1:${port}`
  return { ...server, url: url.href }
}
