import { describe, type Metric, withUnit } from '../../bench/metrics'
import { medianOf, type Results, subjectOf } from '../../bench/results'
import { baseOf } from '../../catalogue/graph'
import type { Lesson } from '../../catalogue/lessons'
import { compareHref } from '../compare/address'
import { Sentence } from '../components/prose'
import { lessonHref } from '../content/links'
import type { Candidate } from './advise'
import { Claims } from './claims'
import { capabilityFor, meets, NEEDS } from './needs'

const COSTS: [Metric, string][] = [
  ['lines', 'Lines of code'],
  ['javascript', 'JavaScript'],
  ['tickBytes@1000', 'Traffic of a tick'],
]

type Props = Candidate & { lessons: Lesson[]; results?: Results; isSimplest: boolean }

export function CandidateCard({ lesson, met, missed, lessons, results, isSimplest }: Props) {
  const extras = NEEDS.filter((need) => meets(lesson, need) && !met.includes(need))

  return (
    <li className="candidate">
      <div>
        <header>
          <h3>
            <LessonLink lesson={lesson} />
          </h3>
          {isSimplest && <span className="badge renamed">Simplest</span>}
          {lesson.router === 'pages' && <span className="badge">Pages Router</span>}
        </header>
        <p>
          <Sentence text={lesson.summary} />
        </p>
        {lesson.limit && (
          <p className="footnote">
            <b>Its limit</b> <Sentence text={lesson.limit} />
          </p>
        )}
        {met.some((need) => need.key === 'linkCarriesState' && !capabilityFor(lesson, need)) && (
          <p className="footnote">
            <b>In its link</b> The search, filter, sort and page. The rows stay on the server.
          </p>
        )}
        <Claims lesson={lesson} needs={[...met, ...missed]} lessons={lessons} />
        <Claims lesson={lesson} needs={extras} lessons={lessons} quiet />
      </div>
      <Costs lesson={lesson} lessons={lessons} results={results} />
    </li>
  )
}

export function LessonLink({ lesson }: { lesson: Lesson }) {
  return (
    <a className="lesson-link" href={lessonHref(lesson)}>
      <span className="number">{lesson.id}</span> {lesson.title}
    </a>
  )
}

function Costs({ lesson, lessons, results }: Pick<Props, 'lesson' | 'lessons' | 'results'>) {
  const costs = COSTS.flatMap(([metric, name]) => {
    const median = results && medianOf(results, subjectOf(lesson), metric)
    return median === undefined ? [] : { name, value: withUnit(median, describe(metric).unit) }
  })
  if (costs.length === 0) {
    return (
      <p className="costs footnote">
        Not measured yet. <code>npm run bench</code> measures it.
      </p>
    )
  }

  const pair = { a: baseOf(lesson, lessons) ?? lesson, b: lesson }
  return (
    <div className="costs">
      <dl>
        {costs.map(({ name, value }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <a href={compareHref({ ...pair, view: 'figures' })}>All figures of {lesson.id}</a>
    </div>
  )
}
