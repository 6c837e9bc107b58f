import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../../workshop/system/paths'
import { readTextFile } from '../../../workshop/system/text-file'
import { startServer } from './programs'

/** nginx with the configuration in docs/deploying.md. Only its ports and paths are changed. */
export async function startNginx(port, [firstPort, secondPort]) {
  const [, documented] = /```nginx\n(.*?)```/s.exec(
    readTextFile(path.join(ROOT, 'docs', 'deploying.md')),
  )
  const site = documented
    .replace(/listen 443\b/, `listen 127.0.0.1:${port}`)
    .replace(/:400([12]);/g, (_, number) => `:${number === '1' ? firstPort : secondPort};`)
    .replaceAll('/etc/ssl/workbook/', '')
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  const configuration = `
    daemon off;
    pid nginx.pid;
    events {}
    http {
      log_format upstreams '$request_method $upstream_addr';
      access_log access.log upstreams;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
      ${site}
    }`

  const { folder, stop } = await startServer('nginx', port, (folder) => ({
    files: { 'nginx.conf': configuration },
    args: ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'],
  }))
  return {
    stop,
    certificate: fs.readFileSync(path.join(folder, 'certificate.pem')),
    /** One line for each request: its method, and the instance that served it. */
    accessLog: () => fs.readFileSync(path.join(folder, 'access.log'), 'utf8'),
  }
}
