import type { Report } from '../protocol'
import { describeExchanges, describeTrails, formatBytes, sum } from './describe-report'

type Props = {
  report?: Report
  willFail: boolean
  /** A smallest version has none of the shared views. */
  hasViews: boolean
  /** The inspector shows the rest. */
  brief: boolean
}

/** What the last action in an app has cost. */
export function Readout({ report, willFail, hasViews, brief }: Props) {
  const views = Object.entries(report?.views ?? {}).sort(([, a], [, b]) => b - a)
  const renders = report && sum(views.map(([, count]) => count))
  const exchanges = report?.exchanges

  return (
    <div className="readout" tabIndex={0}>
      <p className="readout-action">
        <b data-readout="action">{report?.action ?? 'Waiting for the app'}</b>
        <span data-readout="trail">{report && describeTrails(report)}</span>
      </p>
      <p className="readout-note" role="status" data-readout="note">
        {report?.note || (willFail ? 'Its next write will fail.' : '')}
      </p>
      <dl hidden={brief}>
        <div hidden={!hasViews}>
          <dt data-readout="views-label">{renders === 1 ? 'view' : 'views'} rendered</dt>
          <dd data-readout="views">{renders ?? '–'}</dd>
        </div>
        <div>
          <dt data-readout="requests-label">{exchanges?.length === 1 ? 'request' : 'requests'}</dt>
          <dd data-readout="requests">{exchanges?.length ?? '–'}</dd>
        </div>
        <div>
          <dt>transferred</dt>
          <dd data-readout="bytes">
            {exchanges ? formatBytes(sum(exchanges.map(({ bytes }) => bytes))) : '–'}
          </dd>
        </div>
      </dl>
      <ul
        hidden={brief}
        className="readout-requests"
        aria-label="Requests"
        data-readout="request-list"
      >
        {describeExchanges(exchanges ?? []).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      <details hidden={brief || views.length === 0}>
        <summary>The views by name</summary>
        <ul aria-label="Views" data-readout="view-list">
          {views.map(([name, count]) => (
            <li key={name}>{count > 1 ? `${name} ×${count}` : name}</li>
          ))}
        </ul>
      </details>
    </div>
  )
}
