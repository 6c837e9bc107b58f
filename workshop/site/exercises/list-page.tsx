import { KINDS } from '../../exercises/exercise-file'
import { type Exercise, listExercises } from '../../exercises/exercises'
import { readStandings } from '../../exercises/standing'
import { renderPage } from '../components/layout'
import { lessonHref } from '../content/links'
import type { Context } from '../http/context'
import { StandingBadge } from './standing-badge'

export const exerciseHref = ({ id }: Exercise) => `/exercises/${id}`

export function exercisesPage(context: Context) {
  const exercises = listExercises(context.lessons)
  const standings = readStandings()
  const done = exercises.filter(standings.isDone).length
  const lessons = [...new Set(exercises.map(({ lesson }) => lesson))]

  const body = (
    <div className="exercises">
      <header>
        <h1>Exercises</h1>
        <p className="lead">
          Build a feature’s state, mend a fault that people really hit, then go further. Each
          exercise has its own copy of the lesson, and a check that runs it in a browser.
        </p>
        <label className="exercise-progress">
          <progress value={done} max={exercises.length || 1} />
          {done} of {exercises.length} passed
        </label>
      </header>
      <div className="exercise-groups">
        {lessons.map((lesson) => (
          <section key={lesson.folder}>
            <h2>
              <a href={lessonHref(lesson)}>
                {lesson.id} {lesson.title}
              </a>
            </h2>
            <ol>
              {exercises
                .filter((exercise) => exercise.lesson === lesson)
                .map((exercise) => (
                  <li key={exercise.id}>
                    <a href={exerciseHref(exercise)}>
                      <span>
                        <small>
                          {exercise.id} · {KINDS[exercise.kind]}
                        </small>{' '}
                        {exercise.title}
                      </span>{' '}
                      <StandingBadge standing={standings.of(exercise)} />
                    </a>
                  </li>
                ))}
            </ol>
          </section>
        ))}
      </div>
    </div>
  )
  return renderPage(context, { title: 'Exercises', section: 'Exercises', body })
}
