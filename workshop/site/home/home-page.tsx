import { splitPath } from '../../catalogue/graph'
import { compareHref } from '../compare/address'
import { listExperiments, showcase } from '../compare/experiments'
import { CapabilityTable } from './capability-table'
import { Goals } from './goals'
import { LessonMap } from './lesson-map'
import { TakeToWork } from './take-to-work'
import { Icon } from '../components/icon'
import { renderPage } from '../components/layout'
import { lessonHref } from '../content/links'
import type { Context } from '../http/context'
import { CHARTS } from '../figures/charts'
import { Figures } from '../figures/figures'

export function homePage(context: Context) {
  const { lessons } = context
  const [first] = lessons
  const { branches } = splitPath(lessons)
  const reload = listExperiments(lessons).find(({ key }) => key === 'survivesReload')

  const body = (
    <div className="home">
      <section className="hero">
        <p className="eyebrow">State management in Next.js</p>
        <h1>One small app. Only the state moves.</h1>
        <p className="lead">
          Every lesson builds the same counter, cart and todo list, and passes the same tests. So
          each line that differs between two of them is the approach itself.
        </p>
        <p className="actions">
          {first && (
            <a className="button primary" href={lessonHref(first)}>
              Start with lesson {first.id} <Icon name="right" />
            </a>
          )}
          {reload && (
            <a className="button" href={compareHref(showcase(reload.key, reload.pair))}>
              Watch two run side by side
            </a>
          )}
          <a className="button" href="/choose">
            Choose for your own app
          </a>
        </p>
      </section>

      <Goals lessons={lessons} />

      <section>
        <h2 id="path">The path</h2>
        <p className="lead">
          Each lesson removes the limit of the one before.
          {branches.length > 0 &&
            ' A branch leaves where its question comes up. Take any, in any order.'}
        </p>
        <LessonMap lessons={lessons} />
      </section>

      <section>
        <h2 id="take-it-to-work">Take it to work</h2>
        <p className="lead">
          Start from your own question. When you have chosen, <code>npm run eject</code> makes{' '}
          <a href="/guide#take-it-to-work">a project of any lesson</a>.
        </p>
        <TakeToWork />
      </section>

      <section>
        <h2 id="capabilities">What each can do</h2>
        <p className="lead">
          The tests check every yes and every no.
          {lessons.length > 1 && ' Choose a cell to see it for yourself, in two running apps.'}
        </p>
        <CapabilityTable lessons={lessons} />
      </section>

      <section>
        <h2 id="figures">What each costs</h2>
        <p className="lead">Shorter is better, and a later lesson does not always win.</p>
        <Figures
          lessons={lessons}
          branches={branches}
          charts={CHARTS.filter(({ onHome }) => onHome)}
        />
      </section>
    </div>
  )
  return renderPage(context, { section: 'Lessons', body })
}
