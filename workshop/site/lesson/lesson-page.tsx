import { baseOf, followersOf, previousOf } from '../../catalogue/graph'
import { appOf, hasMinimal, type LessonApp } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import { lessonApp } from '../apps/lesson-app'
import { AppFrame, openApps } from '../apps/app-frame'
import { renderPage } from '../components/layout'
import { Pager, type PagerTarget } from '../components/pager'
import { Sentence } from '../components/prose'
import { Region } from '../components/region'
import { Tabs } from '../components/tabs'
import { lessonHref, lessonTabHref } from '../content/links'
import type { AppContext } from '../apps/context'
import { redirect } from '../http/reply'
import { changesTab, sourceTab, textTab } from './lesson-tabs'
import { requestedApp, requestedLesson, wantsMinimal } from '../http/requested-lesson'
import { Stepper } from './stepper'

export async function lessonPage(context: AppContext) {
  const { lessons, url, rest } = context
  const lesson = requestedLesson(rest)
  if (rest !== lesson.folder) return redirect(lessonHref(lesson) + url.search)

  const run = url.searchParams.get('run')?.trim()
  const running = requestedApp(run ? requestedLesson(run) : lesson, wantsMinimal(url))
  const isOwn = running.lesson.folder === lesson.folder
  const shown = isOwn ? running : appOf(lesson)
  const base = baseAppOf(shown, lessons)
  const app = lessonApp(context, running.lesson, running)
  const followers = followersOf(lesson, lessons)
  openApps(context, [app], followers[0] && lessonApp(context, followers[0]))

  const previous = previousOf(lesson, lessons)
  const [next, ...branches] = followers.map(pagerTarget)
  const tabs = [
    { key: undefined, name: 'Lesson', render: () => textTab(context, lesson) },
    { key: 'source', name: 'Source', render: () => sourceTab(context, shown) },
    base && {
      key: 'changes',
      name: `Changes since ${base.lesson.id}`,
      render: () => changesTab(base, shown),
    },
  ].filter((tab) => tab !== undefined)
  const current = tabs.find(({ key }) => key === url.searchParams.get('tab')) ?? tabs[0]
  // The text is in the whole app's folder, so that is always watched.
  const watch = [appOf(lesson), ...(shown.minimal ? [shown] : []), ...(base ? [base] : [])]

  const body = (
    <div className="lesson">
      <Region
        className="lesson-text"
        watch={watch.map((one) => lessonApp(context, one.lesson, one))}
      >
        <div className="lesson-bar">
          <Tabs
            label="Parts of the lesson"
            tabs={tabs.map((tab) => ({
              name: tab.name,
              href: lessonTabHref(shown, tab.key),
              current: tab === current,
            }))}
          />
          {hasMinimal(lesson) && (
            <VersionSwitch lesson={lesson} running={running} tab={current?.key} />
          )}
        </div>
        <article>
          <header>
            <div className="lesson-place">
              <p className="eyebrow">
                Lesson {lesson.id} · {lesson.router === 'app' ? 'App' : 'Pages'} Router
              </p>
              <Stepper lessons={lessons} current={lesson} />
            </div>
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
      <section
        className="lesson-app"
        aria-label="The running app"
        data-region="app"
        data-runs={app.key}
      >
        {!isOwn && (
          <p className="other-app">
            This is {running.name}, <a href={lessonHref(running.lesson)}>{running.lesson.title}</a>,
            not lesson {lesson.id}.
          </p>
        )}
        <AppFrame app={app} context={context} />
      </section>
    </div>
  )
  return renderPage(context, { title: `${lesson.id} ${lesson.title}`, section: 'Lessons', body })
}

/** The same version of the lesson that this one is based on, if there is one. */
function baseAppOf({ lesson, minimal }: LessonApp, lessons: Lesson[]): LessonApp | undefined {
  const base = baseOf(lesson, lessons)
  return base && (!minimal || hasMinimal(base)) ? appOf(base, { minimal }) : undefined
}

type SwitchProps = { lesson: Lesson; running: LessonApp; tab?: string }

function VersionSwitch({ lesson, running, tab }: SwitchProps) {
  const smallest = (
    <>
      Smallest<span className="if-room"> version</span>
    </>
  )
  return (
    <Tabs
      label="Version"
      look="segments"
      tabs={[true, false].map((minimal) => ({
        name: minimal ? smallest : 'Whole app',
        href: lessonTabHref(appOf(lesson, { minimal }), tab),
        current: appOf(lesson, { minimal }).dir === running.dir,
      }))}
    />
  )
}

function pagerTarget(lesson: Lesson): PagerTarget {
  return { href: lessonHref(lesson), name: `${lesson.id} ${lesson.title}` }
}
