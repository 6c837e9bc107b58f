import { readdirSync, readFileSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import path from 'node:path'
import { ROOT } from '../../system/paths'
import { OWN_PATH } from '../apps/protocol'
import { bundleReply } from '../http/bundle'
import { siteOrigin } from '../http/guard'
import { reply, type Reply } from '../http/reply'

const SCRIPT = path.join(__dirname, 'bridge', 'index.ts')

/** Serves the bridge (see protocol.ts) from the live view's relay. */
export function answerBridge(sitePort: number) {
  return async (request: IncomingMessage): Promise<Reply | undefined> => {
    if (request.url === OWN_PATH) return bridgePage(siteOrigin(request, sitePort))
    if (request.url === `${OWN_PATH}bridge.js`) return bundleReply(SCRIPT)
  }
}

function bridgePage(site: string): Reply {
  const page = reply(
    'text/html; charset=utf-8',
    `<!doctype html>
<html lang="en" data-site="${site}" data-views="${listViews().join(' ')}">
<title>Measured app</title>
<style>
  html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; border: 0; color-scheme: light dark }
</style>
<script type="module" src="${OWN_PATH}bridge.js"></script>`,
  )
  const policy = { 'content-security-policy': `frame-ancestors ${site}` }
  return { ...page, headers: { ...page.headers, ...policy } }
}

/** The names of the components that shared/ui exports. Only these count as views. */
function listViews(): string[] {
  const dir = path.join(ROOT, 'shared', 'ui')
  return readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => readFileSync(path.join(dir, file), 'utf8'))
    .flatMap((code) => code.match(/(?<=^export (?:function|const) )[A-Z][a-z]\w*/gm) ?? [])
}
