import { appOf, type LessonApp } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import type { Layout } from '../components/diff-rows'
import { writeLiveSettings, type LiveSettings } from '../live/settings'

export type Pair = { a: Lesson; b: Lesson }

/** Everything that the compare page shows. All of it is in the address. */
export type Comparison = Pair & {
  /** Which sides show the lesson's smallest version. */
  minimal?: { a: boolean; b: boolean }
  view?: 'code' | 'live' | 'figures'
  layout?: Layout
  feature?: string
  /** The experiment that is open: a capability, or `table`. */
  experiment?: string
  live?: Partial<LiveSettings>
}

export function appsOf({ a, b, minimal }: Comparison): [LessonApp, LessonApp] {
  return [appOf(a, { minimal: minimal?.a }), appOf(b, { minimal: minimal?.b })]
}

/** One side's value of `a` or `b`. */
export function sideName(lesson: Lesson, minimal = false): string {
  return minimal ? `${lesson.id}/minimal` : lesson.id
}

export function compareHref(comparison: Comparison): string {
  const { a, b, minimal, view, layout, feature, experiment, live } = comparison
  const params = new URLSearchParams(
    minimal?.a && minimal.b
      ? { a: a.id, b: b.id, app: 'minimal' }
      : { a: sideName(a, minimal?.a), b: sideName(b, minimal?.b) },
  )
  if (view && view !== 'code') params.set('view', view)
  if (layout === 'unified') params.set('layout', layout)
  if (feature) params.set('feature', feature)
  if (experiment) params.set('try', experiment)
  return `/compare?${writeLiveSettings(params, live ?? {})}`
}
