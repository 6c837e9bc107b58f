import type { Draft, Outline, ServerView, Transaction } from '../protocol'
import { entryFor } from '../values/changes'
import type { Tab } from './tab'

/** The page's entries of the same millisecond came first: a request takes longer than that. */
const AFTER_THE_PAGE = 0.5
/** A transaction may be recognised as the visitor's only later, when their new cookie has come. */
const LOOK_BACK_MS = 10_000

/** A server that streams its answer goes on reading after the answer has begun. */
const STREAMING_MS = 3000

type Options = { ask(route: string): Promise<Response>; onOutline(outline: Outline): void }

/** Asks the observer for the visitor's cookies, rows and SQL, and puts what is new in the tab. */
export function followServer(tab: Tab, { ask, onOutline }: Options) {
  let since = Date.now()
  let lastAsked = since
  let seen = new Set<string>()
  let version = ''
  let cookieWrittenAt = 0
  /** The server's clock less the browser's. It is 0 unless the site runs on another machine. */
  let skew = 0
  let running: Promise<void> | undefined
  let isStale = false
  let isStopped = false

  function wasWaitingAt(at: number): boolean {
    const { entries } = tab.read()
    const hasAnswer = (id: string) =>
      entries.some((one) => one.answers === id && one.at < at - STREAMING_MS)
    return entries.some((one) => one.kind === 'request' && one.at <= at && !hasAnswer(one.id))
  }

  function addSql({ transactions, rows }: ServerView) {
    const idOf = ({ id, at }: Transaction) => `sql-${at}-${id}`
    const timeOf = ({ at }: Transaction) => at - skew + AFTER_THE_PAGE
    const known = transactions.filter((one) => !one.shared || wasWaitingAt(timeOf(one)))
    const fresh = known.filter((one) => !seen.has(idOf(one)))
    seen = new Set(known.map(idOf))

    version = rows?.version ?? version
    const changes = rows?.contents ? tab.hold('database', rows.contents) : []
    // The rows can be read just before a commit ends, so their change may come one answer later.
    const cause = known.findLast((one) => one.writes && timeOf(one) > lastAsked - 100)

    for (const one of new Set(cause && changes.length > 0 ? [...fresh, cause] : fresh)) {
      const sql: Draft = { id: idOf(one), kind: 'sql', label: one.label, detail: one.sql }
      tab.add(timeOf(one), [one === cause ? { ...sql, changes } : sql])
    }
    tab.add(cause ? timeOf(cause) : Date.now(), entryFor('database', changes))
  }

  function addCookies({ cookies }: ServerView, askedAt: number) {
    if (cookieWrittenAt >= askedAt) return
    // A cookie that the page did not write came with an answer, or from another tab.
    const answer = tab.read().entries.findLast(({ kind }) => kind === 'answer')
    const at = answer && answer.at > lastAsked ? answer.at : askedAt
    tab.add(at, entryFor('cookie', tab.hold('cookie', cookies)))
  }

  async function look() {
    const askedAt = Date.now()
    const response = await ask(`view?since=${since + skew}&rows=${version}`)
    if (!response.ok) return
    const view: ServerView = await response.json()
    if (isStopped) return
    skew = view.now - Math.min(Math.max(view.now - skew, askedAt), Date.now())

    onOutline(view.outline)
    addSql(view)
    addCookies(view, askedAt)
    if (view.problem !== tab.read().problem) tab.update({ problem: view.problem })
    since = Math.max(since, askedAt - LOOK_BACK_MS)
    lastAsked = askedAt
  }

  function refresh() {
    isStale = Boolean(running)
    running ??= look()
      // The app's server is restarting, and its frame says so.
      .catch(() => {})
      .then(() => {
        running = undefined
        if (isStale) refresh()
      })
  }

  return {
    refresh,
    stop: () => (isStopped = true),
    toBrowserTime: (at: number) => at - skew,
    noteCookieWrite: (at: number) => (cookieWrittenAt = at),
  }
}
