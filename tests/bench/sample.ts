import { summarise } from '../../workshop/bench/statistics'

/** Results made from `{ subject: { metric: a sample, or several } }`. */
export function sampleResults(samples) {
  const figuresOf = (metrics) =>
    Object.fromEntries(
      Object.entries(metrics).map(([metric, values]) => [metric, summarise([values].flat())]),
    )

  return {
    version: 1,
    date: '2027-03-01',
    conditions: { Processor: 'A sample, 2 cores' },
    figures: Object.fromEntries(
      Object.entries(samples).map(([subject, metrics]) => [subject, figuresOf(metrics)]),
    ),
  }
}
