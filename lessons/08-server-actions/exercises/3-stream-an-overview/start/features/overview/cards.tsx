import type { Report } from './reports'

export function ReportCard({ report: { title, text, startedAt, readAt } }: { report: Report }) {
  return (
    <section className="card" data-report={title} data-started={startedAt} data-read={readAt}>
      <h2>{title}</h2>
      <p>{text}</p>
      <p className="muted">Read at {new Date(readAt).toISOString().slice(11, 19)} UTC</p>
    </section>
  )
}

// As tall as a report, so that the cards below stay still when it arrives.
export function LoadingCard() {
  return (
    <div className="card muted">
      <div className="loading" style={{ display: 'grid', placeItems: 'center', height: '4.6rem' }}>
        Loading a report…
        <noscript>This needs JavaScript.</noscript>
      </div>
    </div>
  )
}
