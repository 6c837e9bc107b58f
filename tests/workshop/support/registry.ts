import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { writeFiles } from './workbook'

/** A registry on loopback that serves any version of the one package, `tiny`. */
export async function startRegistry(folder) {
  const tarballs = new Map()
  const registry = {
    state: 'up',
    downloads: 0,
    lock,
    close: () => server.close().closeAllConnections(),
  }

  const server = http.createServer((request, response) => {
    registry.downloads++
    if (registry.state === 'stalled') return
    const tarball = registry.state === 'up' && tarballs.get(request.url)
    response.writeHead(tarball ? 200 : 404).end(tarball || '')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  /** Makes `project` ask for a version of the package. */
  function lock(project, version) {
    writeFiles(folder, { 'package/package.json': JSON.stringify({ name: 'tiny', version }) })
    execFileSync('tar', ['-czf', 'tiny.tgz', 'package'], { cwd: folder })
    const tarball = fs.readFileSync(path.join(folder, 'tiny.tgz'))
    tarballs.set(`/${version}.tgz`, tarball)

    const manifest = { name: 'project', devDependencies: { tiny: version } }
    const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`
    const tiny = { version, integrity, resolved: `${url}/${version}.tgz`, dev: true }
    writeFiles(project, {
      'package.json': JSON.stringify(manifest),
      'package-lock.json': JSON.stringify({
        lockfileVersion: 3,
        packages: { '': manifest, 'node_modules/tiny': tiny },
      }),
    })
  }

  return Object.assign(registry, { url })
}
