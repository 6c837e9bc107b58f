import { OTHER_SUBJECTS, type Results, subjectOf } from '../../bench/results'
import type { Figure } from '../../bench/statistics'
import type { Lesson } from '../../catalogue/lessons'
import type { Chart } from './charts'

export type Bar = {
  number?: string
  name: string
  isFloor?: boolean
  figure?: Figure
  /** The text shown when there is no figure. */
  absence: string
}

/** A bar for each lesson, measured or not, and one for the chart's floor (its baseline app). */
export function barsOf(
  { metric, floor, needs }: Chart,
  lessons: Lesson[],
  { figures }: Results,
): Bar[] {
  const bars: Bar[] = lessons.map((lesson) => ({
    number: lesson.id,
    name: lesson.title,
    figure: figures[subjectOf(lesson)]?.[metric],
    absence: needs && !needs[0](lesson) ? needs[1] : 'Not measured',
  }))
  const figure = floor && figures[floor]?.[metric]
  if (!figure) return bars
  return [...bars, { name: OTHER_SUBJECTS[floor] ?? floor, isFloor: true, figure, absence: '' }]
}
