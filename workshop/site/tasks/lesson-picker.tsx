import type { Lesson } from '../../catalogue/lessons'
import { nameOf, taskHref } from './selection'
import type { Task } from './tasks'

type Props = { task?: Task; lessons: Lesson[]; shown: Lesson[] }

export function LessonPicker({ task, lessons, shown }: Props) {
  const hrefOf = (chosen?: Lesson[]) => taskHref(task, chosen, lessons)

  return (
    <form className="lesson-picker" action={hrefOf()} autoComplete="off" data-submits-itself>
      {/* With no box ticked, this tells "none" from "the default". */}
      <input type="hidden" name="lessons" />
      <fieldset>
        <legend className="visually-hidden">Lessons to show</legend>
        {lessons.map((lesson) => (
          <label key={lesson.folder}>
            <input
              type="checkbox"
              name="lessons"
              value={nameOf(lesson, lessons)}
              defaultChecked={shown.includes(lesson)}
            />
            <span className="number">{lesson.id}</span> {lesson.title}
          </label>
        ))}
        <button className="button primary">Show these</button>
        <a className="button quiet" href={hrefOf(lessons)}>
          All
        </a>
        <a className="button quiet" href={hrefOf([])}>
          None
        </a>
      </fieldset>
    </form>
  )
}
