import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { expect } from '@playwright/test'
import { withLock } from '../../../workshop/bootstrap/lock.cjs'
import { findAccount, giveTo } from '../../../workshop/runtime/database/account'

const DEBIAN_PACKAGES = {
  pgbouncer: 'pgbouncer',
  nginx: 'nginx-light',
  openssl: 'openssl',
  postgres: 'postgresql',
}

// Debian keeps its servers in folders that are not on an ordinary user's PATH.
function debianFolders() {
  const versions = fs.existsSync('/usr/lib/postgresql') ? fs.readdirSync('/usr/lib/postgresql') : []
  return ['/usr/sbin', ...versions.map((version) => `/usr/lib/postgresql/${version}/bin`)]
}

const locate = (name) =>
  [...process.env.PATH.split(path.delimiter), ...debianFolders()]
    .flatMap((folder) => [path.join(folder, name), path.join(folder, `${name}.exe`)])
    .find((file) => fs.existsSync(file))

function install(name) {
  const hasApt = fs.existsSync('/etc/debian_version')
  if (hasApt && process.getuid() === 0) {
    console.error(`Installing ${name} with apt…`)
    for (const args of [
      ['update'],
      ['install', '-y', '--no-install-recommends', DEBIAN_PACKAGES[name]],
    ]) {
      spawnSync('apt-get', ['-qq', ...args], {
        stdio: ['ignore', 'ignore', 'inherit'],
        env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      })
    }
  }
  if (locate(name)) return locate(name)

  const command =
    process.platform === 'darwin'
      ? `brew install ${name === 'postgres' ? 'postgresql@18 && brew link --force postgresql@18' : name}`
      : `sudo apt-get install ${DEBIAN_PACKAGES[name]}`
  throw new Error(`This test needs ${name} on PATH. Install it with:\n  ${command}`)
}

/** The program on PATH, else one that this installs. */
export const findProgram = async (name) =>
  locate(name) ?? withLock('apt', async () => locate(name) ?? install(name))

const accepts = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, '127.0.0.1')
    socket.on('error', () => resolve(false)).on('connect', () => resolve(Boolean(socket.destroy())))
  })

/**
 * Runs a server from a scratch folder, with a self-signed certificate for localhost in it.
 * `configure` gets the folder, and returns the files to write there and the arguments.
 */
export async function startServer(name, port, configure) {
  const program = await findProgram(name)
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), `state-workbook-${name}-`))
  const request = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -days 1
    -subj /CN=localhost -addext subjectAltName=DNS:localhost -keyout key.pem -out certificate.pem`
  execFileSync(await findProgram('openssl'), request.split(/\s+/), { cwd: folder, stdio: 'pipe' })

  const { files, args } = configure(folder)
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text)
  // PgBouncer refuses to run as root.
  const account = findAccount()
  giveTo(account, folder)

  const child = spawn(program, args, { ...account, cwd: folder })
  const closed = once(child, 'close')
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  const isRunning = () => child.exitCode === null && child.signalCode === null
  await expect.poll(async () => !isRunning() || accepts(port)).toBe(true)

  async function stop() {
    const wasRunning = isRunning()
    // Since version 1.23 PgBouncer waits for its clients after SIGTERM.
    child.kill(name === 'pgbouncer' ? 'SIGKILL' : 'SIGTERM')
    await closed
    fs.rmSync(folder, { recursive: true, force: true })
    if (!wasRunning) throw new Error(`${name} ended by itself:\n${log}`)
  }
  if (!isRunning()) await stop()
  return { folder, stop }
}
