import type { Lesson } from '../../catalogue/lessons'
import { lessonHref } from '../content/links'

const GOALS = [
  {
    title: 'Learn the path',
    summary: 'See why each approach exists, from state in a component to state in an account.',
    numbers: [1, 2, 3, 4, 5, 6, 7, 8, 9],
  },
  {
    title: 'Start a new project',
    summary: 'No Redux. Stop after 16, unless you find that the browser needs a cache of its own.',
    numbers: [1, 11, 8, 16, 12, 17],
  },
  {
    title: 'Maintain a Redux app',
    summary: 'Skip 04 to 06 on the App Router. Lesson 12 shows how to move a feature out of Redux.',
    numbers: [3, 4, 5, 6, 7, 12],
  },
]

/** Routes through the lessons. A workbook that lacks some, as a lesson's git branch does, has none. */
export function Goals({ lessons }: { lessons: Lesson[] }) {
  const goals = GOALS.map((goal) => ({
    ...goal,
    route: goal.numbers.flatMap((one) => lessons.find(({ number }) => number === one) ?? []),
  }))
  if (goals.some(({ numbers, route }) => route.length < numbers.length)) return null

  return (
    <section>
      <h2 id="goals">Pick a route</h2>
      <p className="lead">
        You do not need every lesson. Take those that your goal needs, in order.
      </p>
      <div className="goals">
        {goals.map(({ title, summary, route }) => (
          <div key={title}>
            <h3>{title}</h3>
            <p>{summary}</p>
            <ol aria-label={title}>
              {route.map((lesson) => (
                <li key={lesson.folder}>
                  <a href={lessonHref(lesson)}>
                    <span className="number">{lesson.id}</span> {lesson.title}
                  </a>
                </li>
              ))}
            </ol>
          </div>
        ))}
      </div>
    </section>
  )
}
