import { Page } from '../frame/page'

type Props = { lesson: { title: string; summary: string; try: string[] } }

export function HomeView({ lesson }: Props) {
  return (
    <Page title={lesson.title}>
      <p className="lead">{lesson.summary}</p>
      <section className="card stack">
        <h2>What to try here</h2>
        <ol className="steps">
          {lesson.try.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </section>
    </Page>
  )
}
