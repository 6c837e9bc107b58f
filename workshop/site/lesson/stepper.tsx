import { splitPath } from '../../catalogue/graph'
import type { Lesson } from '../../catalogue/lessons'
import { lessonHref } from '../content/links'

/** Every lesson by its number: the path, and then the branches. */
export function Stepper({ lessons, current }: { lessons: Lesson[]; current: Lesson }) {
  const { branches } = splitPath(lessons)

  return (
    <nav className="stepper" aria-label="Lessons">
      {lessons.map((lesson) => (
        <a
          key={lesson.folder}
          href={lessonHref(lesson)}
          className={lesson === branches[0] ? 'first-branch' : undefined}
          title={lesson.title}
          aria-label={`${lesson.id} ${lesson.title}`}
          aria-current={lesson.folder === current.folder ? 'page' : undefined}
        >
          {lesson.id}
        </a>
      ))}
    </nav>
  )
}
