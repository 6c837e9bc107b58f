import { pathThrough } from '../../catalogue/graph'
import { KINDS } from '../../exercises/exercise-file'
import { type Exercise, listExercises } from '../../exercises/exercises'
import { ensureCopy, isStarted } from '../../exercises/playground'
import { readStandings } from '../../exercises/standing'
import { AppFrame, openApps } from '../apps/app-frame'
import { Island } from '../components/island'
import { renderPage } from '../components/layout'
import { Pager, type PagerTarget } from '../components/pager'
import { Region } from '../components/region'
import { Tabs } from '../components/tabs'
import { lessonHref } from '../content/links'
import type { AppContext } from '../apps/context'
import { redirect } from '../http/reply'
import { exerciseApp, requestedExercise } from './app'
import { CheckPanel } from './browser/check-panel'
import { copyNotice } from './copy-notice'
import { exerciseHref } from './list-page'
import { StandingBadge } from './standing-badge'
import { explanationTab, solutionTab, taskTab } from './tabs'

export async function exercisePage(context: AppContext) {
  const { url, rest, lessons, mayStart } = context
  const exercise = requestedExercise(context)
  const { id, kind, title, lesson } = exercise
  const href = exerciseHref(exercise)
  if (rest !== id) return redirect(href + url.search)

  const app = exerciseApp(context, exercise)
  if (mayStart) await ensureCopy(exercise)
  openApps(context, [app])

  const exercises = listExercises(pathThrough(lesson, lessons))
  const position = exercises.findIndex((other) => other.id === id)
  const tabs = [
    { key: 'task', name: 'Task', render: () => taskTab(context, exercise) },
    { key: 'solution', name: 'Against the solution', render: () => solutionTab(exercise) },
    { key: 'explanation', name: 'Explanation', render: () => explanationTab(context, exercise) },
  ]
  const current = tabs.find(({ key }) => key === url.searchParams.get('tab')) ?? tabs[0]

  const standing = readStandings().of(exercise)

  const body = (
    <div className="lesson">
      <Region className="lesson-text" watch={isStarted(exercise) ? [app] : []}>
        <div className="lesson-bar">
          <Tabs
            label="Parts of the exercise"
            tabs={tabs.map((tab) => ({
              name: tab.name,
              href: href + (tab === tabs[0] ? '' : `?tab=${tab.key}`),
              current: tab === current,
            }))}
          />
          {standing !== 'started' && <StandingBadge standing={standing} />}
        </div>
        <article>
          <header>
            <p className="eyebrow">
              <a href={lessonHref(lesson)}>Lesson {lesson.id}</a> · Exercise {id} · {KINDS[kind]}
            </p>
            <h1>{title}</h1>
          </header>
          {await copyNotice(context, exercise)}
          {await current?.render()}
          <Pager
            previous={pagerTarget(exercises[position - 1])}
            next={pagerTarget(exercises[position + 1])}
          />
        </article>
      </Region>
      <section className="lesson-app exercise-app" aria-label="Your app">
        <AppFrame app={app} context={context} />
        <Island component={CheckPanel} props={{ id }} />
      </section>
    </div>
  )
  return renderPage(context, { title: `${id} ${title}`, section: 'Exercises', body })
}

function pagerTarget(exercise?: Exercise): PagerTarget | undefined {
  return exercise && { href: exerciseHref(exercise), name: `${exercise.id} ${exercise.title}` }
}
