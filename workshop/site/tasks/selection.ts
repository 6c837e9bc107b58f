import { lessonsNamed } from '../../catalogue/lesson-names'
import type { Lesson } from '../../catalogue/lessons'
import { listParam } from '../http/list-param'
import type { Task } from './tasks'

export type Selection = {
  /** Undefined if the address has no `lessons`, so that the page shows its default. */
  chosen?: Lesson[]
  unknown: string[]
}

export function readSelection(url: URL, lessons: Lesson[]): Selection {
  if (!url.searchParams.has('lessons')) return { unknown: [] }
  const names = listParam(url, 'lessons')
  return {
    chosen: [...new Set(names.flatMap((name) => lessonsNamed(name, lessons)))],
    unknown: names.filter((name) => lessonsNamed(name, lessons).length === 0),
  }
}

/** A lesson's name in the address: its number, unless another lesson has that too. */
export function nameOf(lesson: Lesson, lessons: Lesson[]): string {
  return lessonsNamed(lesson.id, lessons).length > 1 ? lesson.folder : lesson.id
}

/** Without a task, the page of the smallest versions. */
export function taskHref(task: Task | undefined, chosen: Lesson[] | undefined, lessons: Lesson[]) {
  const names = chosen?.map((lesson) => encodeURIComponent(nameOf(lesson, lessons)))
  return `/tasks${task ? `/${task.slug}` : ''}${names ? `?lessons=${names.join(',')}` : ''}`
}

/** A workbook may lack the featured lessons, as a lesson's git branch does. */
export function featuredIn(task: Task, lessons: Lesson[]): Lesson[] {
  const featured = lessons.filter(({ number }) => task.featured.some((one) => one === number))
  return featured.length > 0 ? featured : lessons.slice(0, task.featured.length)
}
