import type { Lesson } from '../../catalogue/lessons'
import type { Layout } from '../components/diff-rows'
import { writeLiveSettings, type LiveSettings } from '../live/settings'

export type Pair = { a: Lesson; b: Lesson }

/** Everything that the compare page shows. All of it is in the address. */
export type Comparison = Pair & {
  view?: 'code' | 'live' | 'figures'
  layout?: Layout
  feature?: string
  /** The capability whose experiment is open. */
  experiment?: string
  live?: Partial<LiveSettings>
}

export function compareHref({ a, b, view, layout, feature, experiment, live }: Comparison): string {
  const params = new URLSearchParams({ a: a.id, b: b.id })
  if (view && view !== 'code') params.set('view', view)
  if (layout === 'unified') params.set('layout', layout)
  if (feature) params.set('feature', feature)
  if (experiment) params.set('try', experiment)
  return `/compare?${writeLiveSettings(params, live ?? {})}`
}
