import { medianOf, readResults, type Results, subjectOf } from '../../bench/results'
import type { Lesson } from '../../catalogue/lessons'
import { errorMessage } from '../../system/errors'
import { renderPage } from '../components/layout'
import type { Context } from '../context'
import { quoteItems } from '../http/list-param'
import { redirect } from '../http/reply'
import { taskHref } from '../tasks/selection'
import { type Advice, advise, type Candidate } from './advise'
import { CandidateCard, LessonLink } from './candidate-card'
import { Claims } from './claims'
import { chooseHref, type Need, NEEDS, QUESTIONS, readNeeds } from './needs'

export function choosePage(context: Context) {
  const { url, lessons } = context
  const { needs, unknown } = readNeeds(url)
  const href = chooseHref(needs)
  if (unknown.length === 0 && url.pathname + url.search !== href) return redirect(href)

  const { results, problem } = tryResults()
  const advice = advise(needs, lessons, results)

  const body = (
    <div className="choose">
      <header>
        <h1>Choose an approach</h1>
        <p className="lead">
          Think of one piece of state, not of the whole app, and tick what it needs.
        </p>
      </header>
      <NeedsForm needs={needs} />
      <section aria-labelledby="verdict">
        <h2 id="verdict" aria-live="polite" data-follows-form>
          {verdictOf(needs, advice)}
        </h2>
        <div id="advice" data-follows-form>
          {unknown.length > 0 && (
            <p className="notice">
              There is no need named {quoteItems(unknown)}, so the list ignores it. The address may
              name: {NEEDS.map(({ slug }) => slug).join(', ')}.
            </p>
          )}
          {problem && <p className="notice">{problem}</p>}
          <AdviceView advice={advice} lessons={lessons} results={results} />
        </div>
      </section>
    </div>
  )
  return renderPage(context, { title: 'Choose an approach', section: 'Choose', body })
}

/** The capabilities alone still answer the question, so damaged figures do not stop the page. */
function tryResults(): { results?: Results; problem?: string } {
  try {
    return { results: readResults() }
  } catch (error) {
    return { problem: errorMessage(error) }
  }
}

function verdictOf(needs: Need[], { fits, best }: Advice): string {
  if (!fits) return 'No single approach fits'
  if (needs.length === 0) return 'With nothing ticked, any approach will do'
  return best.length === 1 ? 'One approach fits' : `${best.length} approaches fit`
}

function NeedsForm({ needs }: { needs: Need[] }) {
  return (
    <form className="needs" action="/choose" autoComplete="off" data-submits-itself>
      {Object.entries(QUESTIONS).map(([question, legend]) => (
        <fieldset key={question}>
          <legend>{legend}</legend>
          {NEEDS.filter((need) => need.question === question).map((need) => (
            <label key={need.key}>
              <input
                type="checkbox"
                name="needs"
                value={need.slug}
                defaultChecked={needs.includes(need)}
              />
              {need.label} <small>{need.example}</small>
            </label>
          ))}
        </fieldset>
      ))}
      <button className="button primary">Show what fits</button>
    </form>
  )
}

type AdviceProps = { advice: Advice; lessons: Lesson[]; results?: Results }

function AdviceView({ advice: { fits, best, others, split }, lessons, results }: AdviceProps) {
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
                undefined,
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
          <summary>What the other lessons lack</summary>
          {rows(others, 'missed')}
        </details>
      )}
      <p className="footnote">
        The tests check every yes and every no. They describe these apps, not all that their
        libraries could be made to do. The costs are <a href="/docs/benchmarks">measured</a> on the
        whole app: its compressed JavaScript on <code>/todos</code>, and one tick among 1,000 todos.{' '}
        <a href="/guide#how-to-choose">The guide</a> weighs the close pairs.
      </p>
    </>
  )
}
