import { medianOf, type Results, subjectOf } from '../../bench/results'
import type { Lesson } from '../../catalogue/lessons'
import { taskHref } from '../tasks/selection'
import type { Advice, Candidate } from './advise'
import { CandidateCard, LessonLink } from './candidate-card'
import { Claims } from './claims'
import { type Need, taskFor } from './needs'

type Props = { needs: Need[]; advice: Advice; lessons: Lesson[]; results?: Results }

export function AdviceView({ needs, advice, lessons, results }: Props) {
  const { fits, best, others, split } = advice
  const isMeasured = ({ lesson }: Candidate) =>
    results && medianOf(results, subjectOf(lesson), 'lines') !== undefined
  const hasSimplest = fits && best.length > 1 && best.every(isMeasured)
  const rows = (candidates: Candidate[], side: 'met' | 'missed') => (
    <ul className="claim-rows">
      {candidates.map(({ lesson, [side]: needs }) => (
        <li key={lesson.folder}>
          <LessonLink lesson={lesson} />
          <Claims lesson={lesson} needs={needs} lessons={lessons} />
        </li>
      ))}
    </ul>
  )

  return (
    <>
      {split.length > 0 && (
        <>
          <p className="lead">
            If it is really more than one piece of state, give each its own home. Between them,
            these meet every need:
          </p>
          {rows(split, 'met')}
        </>
      )}
      {best.length > 0 && (
        <>
          {!fits && <h2>What comes nearest</h2>}
          <p className="lead">
            {best.length > 1 && best.some(isMeasured) && 'Simplest first, by lines of code. '}
            Choose a claim to see it in running apps, or{' '}
            <a
              href={taskHref(
                taskFor(needs),
                best.map(({ lesson }) => lesson),
                lessons,
              )}
            >
              read the code
            </a>
            .
          </p>
          <ol className="candidates">
            {best.map((candidate, index) => (
              <CandidateCard
                key={candidate.lesson.folder}
                {...{ ...candidate, lessons, results }}
                isSimplest={hasSimplest && index === 0}
              />
            ))}
          </ol>
        </>
      )}
      {others.length > 0 && (
        <details open={best.length === 0}>
          <summary>
            {best.length > 0 ? 'What the other lessons lack' : 'What each lesson lacks'}
          </summary>
          {rows(others, 'missed')}
        </details>
      )}
      <p className="footnote">
        The tests check every yes and every no. They describe these apps, not all that their
        libraries could be made to do. The costs are <a href="/docs/benchmarks">measured</a> on the
        whole app: its compressed JavaScript on <code>/todos</code>, and toggling one of 1,000
        todos. <a href="/guide#how-to-choose">The guide</a> weighs the close pairs.
      </p>
    </>
  )
}
