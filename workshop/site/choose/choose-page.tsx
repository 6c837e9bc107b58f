import { readResults, type Results } from '../../bench/results'
import { errorMessage } from '../../system/errors'
import { renderPage } from '../components/layout'
import type { Context } from '../http/context'
import { quoteItems } from '../http/list-param'
import { redirect } from '../http/reply'
import { AdviceView } from './advice-view'
import { type Advice, advise } from './advise'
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
        <h2 id="verdict" aria-live="polite" data-region="verdict">
          {verdictOf(needs, advice)}
        </h2>
        <div id="advice" data-region="advice">
          {unknown.length > 0 && (
            <p className="notice">
              There is no need named {quoteItems(unknown)}, so the list ignores it. The address may
              name: {NEEDS.map(({ slug }) => slug).join(', ')}.
            </p>
          )}
          {problem && <p className="notice">{problem}</p>}
          <AdviceView needs={needs} advice={advice} lessons={lessons} results={results} />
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
