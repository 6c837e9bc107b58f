import { describe } from '../../bench/metrics'
import { readResults, type Results, subjectOf } from '../../bench/results'
import { errorMessage } from '../../system/errors'
import type { Lesson } from '../../catalogue/lessons'
import { BarChart } from './bar-chart'
import { barsOf } from './bars'
import type { Chart } from './charts'

type Props = {
  lessons: Lesson[]
  charts: Chart[]
  /** The lessons off the main path, which a line sets apart. */
  branches?: Lesson[]
}

/** The published results. If their file is damaged, shows the error in place of the charts. */
export function Figures(props: Props) {
  let results: Results | undefined
  try {
    results = readResults()
  } catch (error) {
    return <p className="empty">{errorMessage(error)}</p>
  }
  return <ChartGrid {...props} results={results} />
}

function ChartGrid({ lessons, charts, branches = [], results }: Props & { results?: Results }) {
  const measured = lessons.filter((lesson) => results?.figures[subjectOf(lesson)])
  const unmeasured = lessons.filter((lesson) => !measured.includes(lesson))
  if (!results || measured.length === 0) {
    return (
      <p className="empty">
        There are no figures for these lessons yet. <code>npm run bench</code> measures them.
      </p>
    )
  }

  const firstBranch = branches.find((lesson) => measured.includes(lesson))

  return (
    <>
      {unmeasured.length > 0 && (
        <p className="footnote">
          Not measured yet: {unmeasured.map(({ id, title }) => `${id}\u00a0${title}`).join(', ')}.{' '}
          <code>npm run bench</code> measures every lesson.
        </p>
      )}
      <div className="charts">
        {charts.map((chart) => {
          const bars = barsOf(chart, measured, results)
          if (!bars.some(({ figure, isFloor }) => figure && !isFloor)) return null
          const { metric, title, note } = chart
          return (
            <div key={metric}>
              <BarChart
                title={title}
                note={note}
                unit={describe(metric).unit}
                bars={bars}
                firstBranch={firstBranch?.id}
              />
            </div>
          )
        })}
      </div>
      <p className="footnote">
        Production builds, measured on {results.date} ({results.conditions.Processor})
        {results.addedRuns && ', with some figures from other runs'}. A timing is a median, and its
        line spans the middle half of the runs. A grey bar is a floor: the least that does the job.{' '}
        <a href="/docs/benchmarks">See the method and every figure</a>.
      </p>
    </>
  )
}
