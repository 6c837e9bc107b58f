import type { ReactNode } from 'react'
import type { Lesson } from '../../catalogue/lessons'
import { lessonHref } from '../content/links'

export function LessonHeading({ lesson, children }: { lesson: Lesson; children?: ReactNode }) {
  return (
    <header>
      <h2>
        <a href={lessonHref(lesson)}>
          <span className="number">{lesson.id}</span> {lesson.title}
        </a>
      </h2>
      {children}
    </header>
  )
}
