import type { Capability, Lesson } from '../../catalogue/lessons'
import { compareHref, type Comparison } from './address'
import { EXPERIMENTS, hasTable, haveTables, listExperiments, showcase } from './experiments'
import { TABLE_EXPERIMENT } from './experiments'
import type { Entry } from '../live/panel/experiment-list'

/** The list of experiments for one comparison. The one that is open has its steps. */
export function experimentEntries(lessons: Lesson[], comparison: Comparison): Entry[] {
  const isTableOpen = haveTables(comparison) && (comparison.experiment ?? 'table') === 'table'
  const table = tableEntry(lessons, comparison, isTableOpen)
  const others = capabilityEntries(lessons, comparison).map((entry) =>
    isTableOpen ? { ...entry, open: undefined } : entry,
  )
  return haveTables(comparison) ? [...table, ...others] : [...others, ...table]
}

function tableEntry(lessons: Lesson[], comparison: Comparison, isOpen: boolean): Entry[] {
  const [a, b] = haveTables(comparison) ? [comparison.a, comparison.b] : lessons.filter(hasTable)
  if (!a || !b) return []

  const { question, steps, yes, no, live = {}, script = [] } = TABLE_EXPERIMENT
  const outcomes = [a, b].map(({ id, traits }) => ({
    id,
    text: traits.includes('apiCache') ? yes : no,
  }))
  const href = compareHref({ a, b, view: 'live', experiment: 'table', live })
  const open = isOpen ? { steps, outcomes, live, script } : undefined
  return [{ question, href, pair: `${a.id} · ${b.id}`, open }]
}

function capabilityEntries(lessons: Lesson[], comparison: Comparison): Entry[] {
  const { a, b } = comparison
  const differ = (key: Capability) => a.capabilities[key] !== b.capabilities[key]
  const experiments = listExperiments(lessons)
  const open =
    experiments.find(({ key }) => key === comparison.experiment) ??
    experiments.find(({ key }) => differ(key))

  return experiments.map(({ key, pair }) => {
    const { question, steps, yes, no, live = {}, script = [] } = EXPERIMENTS[key]
    // Keep the current pair if it differs in this capability.
    const shown = key === open?.key || differ(key) ? { a, b } : pair
    const outcomes = [a, b].map(({ id, capabilities }) => ({
      id,
      text: capabilities[key] ? yes : no,
    }))
    return {
      question,
      href: compareHref(showcase(key, shown)),
      pair: `${shown.a.id} · ${shown.b.id}`,
      open: key === open?.key ? { steps, outcomes, live, script } : undefined,
    }
  })
}
