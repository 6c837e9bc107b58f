import type { Capability, Lesson } from '../../catalogue/lessons'
import { compareHref, type Comparison } from './address'
import { EXPERIMENTS, listExperiments, showcase } from './experiments'
import type { Entry } from '../live/panel/experiment-list'

/** The list of experiments for one comparison. The one that is open has its steps. */
export function experimentEntries(lessons: Lesson[], comparison: Comparison): Entry[] {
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
