import { createHash } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { errorMessage } from '../../system/errors'
import { versionOf } from '../content/version'
import { json } from '../http/reply'
import type { Contents, ServerView } from './protocol'
import { listViews, outlineComponents, readScripts } from './server/outline'
import { relayDatabase } from './server/relay'
import { openRows } from './server/rows'
import { createTransactionLog } from './server/transactions'
import { guestOwners, type Names, namesIn, ownCookies } from './server/visitor'
import { sessionToken, userOwners } from './server/visitor'
import { splitCookies } from './values/decode'
import { toContents } from './values/json'

/** The tables in which an owner has at most one row, which is shown in place of a list. */
const ONE_ROW_EACH = ['Counter', 'Version']

const NO_SQL = 'The timeline shows no SQL, because DATABASE_URL uses TLS or a socket.'

function readSource(dir: string) {
  const scripts = readScripts(dir)
  const outline = { components: outlineComponents(scripts), views: listViews() }
  return { version: versionOf([dir]), outline, names: namesIn(dir, scripts) }
}

export type Observer = Awaited<ReturnType<typeof createObserver>>

/** The inspector's part beside one run of the server of the app in `dir`. */
export async function createObserver(dir: string, databaseUrl: string) {
  const log = createTransactionLog()
  const relay = await relayDatabase(databaseUrl, log.connection)
  const database = openRows(databaseUrl)
  let source: ReturnType<typeof readSource> | undefined

  async function readVisitor(names: Names, jar: Map<string, string>) {
    const guests = [...guestOwners(names, jar), ...names.fixedOwners]
    const token = sessionToken(names, jar)
    const session = token ? await database.session(token) : undefined
    const owners = session ? userOwners(names, session.userId) : guests
    const keys = [...guests, ...owners, token, session?.userId].flatMap((key) => key || [])

    const tables = owners.length > 0 ? await database.ownedBy(owners) : []
    const used = log.tablesUsedBy(keys)
    const contents: Contents = toContents({
      // A table that the app has read and found empty is a copy too: it says that the count is 0.
      ...Object.fromEntries(
        [...tables]
          .filter(([name, rows]) => rows.length > 0 || used.has(name))
          .map(([name, rows]) => [name, ONE_ROW_EACH.includes(name) ? (rows[0] ?? null) : rows]),
      ),
      Session: session && { email: session.email, expiresAt: session.expiresAt, token },
    })
    return { keys, contents }
  }

  return {
    /** Added to the environment of the app's server. */
    env: relay && { DATABASE_URL: relay.url },

    /** Answers `view?since=<time>&rows=<version>` with a `ServerView`. Only cookies say who is asking. */
    async answer(route: string, { headers }: IncomingMessage) {
      const asked = new URL(route, 'http://localhost').searchParams
      if (source?.version !== versionOf([dir])) source = readSource(dir)
      const { outline, names } = source
      const jar = splitCookies(headers.cookie)
      const view: ServerView = {
        now: Date.now(),
        outline,
        cookies: ownCookies(names, jar),
        transactions: [],
        problem: relay ? undefined : NO_SQL,
      }

      try {
        // The rows are read first, so the SQL that changed them is always in the same answer.
        const { keys, contents } = await readVisitor(names, jar)
        const version = createHash('sha1').update(JSON.stringify(contents)).digest('hex')
        view.rows = version === asked.get('rows') ? { version } : { version, contents }
        view.transactions = log.seenBy(keys, Number(asked.get('since')))
      } catch (error) {
        view.problem = `The database could not be read: ${errorMessage(error)}`
      }
      return json(view)
    },

    async close() {
      relay?.close()
      await database.close()
    },
  }
}
