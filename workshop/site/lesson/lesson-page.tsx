import type { Lesson } from '../../catalogue/lessons'
import { lessonApp } from '../apps/apps'
import { AppFrame, openApps } from '../apps/app-frame'
import { renderPage } from '../components/layout'
import { Sentence } from '../components/prose'
import { Region } from '../components/region'
import { Tabs } from '../components/tabs'
import { lessonHref } from '../content/links'
import type { Context } from '../context'
import { redirect } from '../http/reply'
import { changesTab, sourceTab, textTab } from './lesson-tabs'
import { requestedLesson } from '../http/requested-lesson'

export async function lessonPage(context: Context) {
  const { lessons, url, rest } = context
  const lesson = requestedLesson(rest)
  if (rest !== lesson.folder) return redirect(lessonHref(lesson) + url.search)

  const app = lessonApp(context, lesson)
  openApps(context, [app])

  const position = lessons.findIndex(({ folder }) => folder === lesson.folder)
  const [previous, next] = [lessons[position - 1], lessons[position + 1]]
  const tabs = [
    { key: 'text', name: 'Lesson', render: () => textTab(context, lesson) },
    { key: 'source', name: 'Source', render: () => sourceTab(context, lesson) },
    previous && {
      key: 'changes',
      name: `Changes since ${previous.id}`,
      render: () => changesTab(previous, lesson),
    },
  ].filter((tab) => tab !== undefined)
  const current = tabs.find(({ key }) => key === url.searchParams.get('tab')) ?? tabs[0]
  const watch = previous ? [lessonApp(context, previous), app] : [app]

  const body = (
    <div className="lesson">
      <Region className="lesson-text" watch={watch}>
        <div className="lesson-bar">
          <Tabs
            label="Parts of the lesson"
            tabs={tabs.map((tab) => ({
              name: tab.name,
              href: lessonHref(lesson) + (tab === tabs[0] ? '' : `?tab=${tab.key}`),
              current: tab === current,
            }))}
          />
          <Stepper lessons={lessons} current={lesson} />
        </div>
        <article>
          <header>
            <p className="eyebrow">
              Lesson {lesson.id} · {lesson.router === 'app' ? 'App' : 'Pages'} Router
            </p>
            <h1>{lesson.title}</h1>
            {current === tabs[0] && (
              <p className="lead">
                <Sentence text={lesson.summary} />
              </p>
            )}
          </header>
          {await current?.render()}
          {(previous || next) && (
            <nav className="pager" aria-label="Previous and next">
              {previous && <PagerLink rel="prev" label="Previous" lesson={previous} />}
              {next && <PagerLink rel="next" label="Next" lesson={next} />}
            </nav>
          )}
        </article>
      </Region>
      <section className="lesson-app" aria-label="The running app">
        <AppFrame app={app} />
      </section>
    </div>
  )
  return renderPage(context, { title: `${lesson.id} ${lesson.title}`, section: 'Lessons', body })
}

function Stepper({ lessons, current }: { lessons: Lesson[]; current: Lesson }) {
  return (
    <nav className="stepper" aria-label="Lessons">
      {lessons.map((lesson) => (
        <a
          key={lesson.folder}
          href={lessonHref(lesson)}
          title={lesson.title}
          aria-label={`${lesson.id} ${lesson.title}`}
          aria-current={lesson.folder === current.folder ? 'page' : undefined}
        >
          {lesson.id}
        </a>
      ))}
    </nav>
  )
}

function PagerLink({ rel, label, lesson }: { rel: string; label: string; lesson: Lesson }) {
  return (
    <a rel={rel} href={lessonHref(lesson)}>
      <small>{label}</small> {lesson.id} {lesson.title}
    </a>
  )
}
