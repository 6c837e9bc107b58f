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

export function LoadingCard() {
  return <p className="placeholder loading">Loading a report…</p>
}
