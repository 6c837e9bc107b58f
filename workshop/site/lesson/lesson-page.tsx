import { baseOf, followersOf, previousOf } from '../../catalogue/graph'
import type { Lesson } from '../../catalogue/lessons'
import { lessonApp } from '../apps/lesson-app'
import { AppFrame, openApps } from '../apps/app-frame'
import { renderPage } from '../components/layout'
import { Pager, type PagerTarget } from '../components/pager'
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

  const base = baseOf(lesson, lessons)
  const previous = previousOf(lesson, lessons)
  const [next, ...branches] = followersOf(lesson, lessons).map(pagerTarget)
  const tabs = [
    { key: 'text', name: 'Lesson', render: () => textTab(context, lesson) },
    { key: 'source', name: 'Source', render: () => sourceTab(context, lesson) },
    base && {
      key: 'changes',
      name: `Changes since ${base.id}`,
      render: () => changesTab(base, lesson),
    },
  ].filter((tab) => tab !== undefined)
  const current = tabs.find(({ key }) => key === url.searchParams.get('tab')) ?? tabs[0]
  const watch = base ? [lessonApp(context, base), app] : [app]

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
          <Pager previous={previous && pagerTarget(previous)} next={next} branches={branches} />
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

function pagerTarget(lesson: Lesson): PagerTarget {
  return { href: lessonHref(lesson), name: `${lesson.id} ${lesson.title}` }
}
