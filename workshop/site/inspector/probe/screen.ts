import { queryShown } from '../../../contract/probes/hidden-page'
import { type Change, type Contents, type Draft, HYDRATION } from '../protocol'
import type { Journal } from './journal'

/** The page's own count is preferred to the header's. */
const TEST_IDS = {
  count: ['count', 'header-count'],
  cart: ['header-cart'],
  todos: ['header-todos'],
}

/** The numbers that a person sees. One that is still unknown is the text in its place. */
function readScreen(): Contents {
  const shown = Object.entries(TEST_IDS).flatMap(([subject, ids]) => {
    const texts = ids.map((id) =>
      queryShown(document, `[data-testid=${id}]`)[0]?.textContent.trim(),
    )
    const text = texts.find(Boolean)
    return text ? [[subject, Number.isNaN(Number(text)) ? text : Number(text)]] : []
  })
  return Object.fromEntries(shown)
}

const listChanges = (changes: Change[]) =>
  changes
    .map(({ name, before, after }) => `${name} ${[before, after].filter(Boolean).join(' → ')}`)
    .join(', ')
    .replaceAll('"', '')

function tally(names: string[]): string[] {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return [...counts].map(([name, count]) => (count > 1 ? `${name} ×${count}` : name))
}

export function watchScreen(journal: Journal) {
  // Until React's first commit, whatever is on the screen came in the server's HTML.
  const parser = new MutationObserver(() => {
    if (!journal.isRecording) return
    const screen = readScreen()
    journal.note((hold) => {
      const changes = hold('screen', screen)
      const label = `The server’s HTML shows ${listChanges(changes)}`
      return changes.length > 0 ? [{ kind: 'render', label, changes }] : []
    })
  })
  parser.observe(document, { subtree: true, childList: true })

  return {
    baseline() {
      const screen = readScreen()
      journal.baseline('screen', () => screen)
    },

    firstCommit: () => parser.disconnect(),

    /** `names` gives the app's components that rendered. */
    rendered(names: () => string[], { hydrated }: { hydrated: boolean }) {
      const screen = readScreen()
      journal.note((hold): Draft[] => {
        const changes = hold('screen', screen)
        const components = tally(names())
        const label = [hydrated && HYDRATION, listChanges(changes), components.join(', ')]
          .filter(Boolean)
          .join(' · ')
        const detail = components.length > 0 ? `Rendered: ${components.join(', ')}` : undefined
        return label ? [{ kind: 'render', label, detail, changes }] : []
      })
    },
  }
}
