import { describe } from '../../bench/metrics'
import { readResults, type Results, subjectOf } from '../../bench/results'
import { errorMessage } from '../../system/errors'
import type { Lesson } from '../../catalogue/lessons'
import { BarChart } from './bar-chart'
import { barsOf } from './bars'
import type { Chart } from './charts'

type Props = { lessons: Lesson[]; charts: Chart[] }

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

function ChartGrid({ lessons, charts, results }: Props & { results?: Results }) {
  if (!results || !lessons.some((lesson) => results.figures[subjectOf(lesson)])) {
    return (
      <p className="empty">
        There are no figures for these lessons yet. <code>npm run bench</code> measures them.
      </p>
    )
  }

  return (
    <>
      <div className="charts">
        {charts.map((chart) => {
          const bars = barsOf(chart, lessons, results)
          if (!bars.some(({ figure, isFloor }) => figure && !isFloor)) return null
          const { metric, title, note } = chart
          return (
            <div key={metric}>
              <BarChart title={title} note={note} unit={describe(metric).unit} bars={bars} />
            </div>
          )
        })}
      </div>
      <p className="footnote">
        Production builds, measured on {results.date} ({results.conditions.Processor}). A timing is
        a median, and its line spans the middle half of the runs. A grey bar is a floor: the least
        that does the job. <a href="/docs/benchmarks">See the method and every figure</a>.
      </p>
    </>
  )
}
