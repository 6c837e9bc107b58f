import { openApps } from '../apps/app-frame'
import { lessonApp } from '../apps/lesson-app'
import { Island } from '../components/island'
import { appsOf, type Comparison } from './address'
import { lessonTabHref } from '../content/links'
import type { AppContext } from '../apps/context'
import { experimentEntries } from './experiment-entries'
import { hasTable, haveTables } from './experiments'
import { LivePanel } from '../live/panel/live-panel'
import { FIRST_PAGE, readLiveSettings, TABLE_PAGE } from '../live/settings'

export function liveView(context: AppContext, comparison: Comparison) {
  const sides = appsOf(comparison)
  if (sides[0].dir === sides[1].dir) {
    return <p className="empty">Choose two different lessons to run them side by side.</p>
  }

  const firstPage = haveTables(comparison) ? TABLE_PAGE : FIRST_PAGE
  const panes = sides.map((side) => {
    const { lesson, minimal } = side
    const app = lessonApp(context, lesson, side)
    openApps(context, [app])
    return {
      app: { key: app.key, name: app.name, firstPage: minimal ? '/' : firstPage },
      id: lesson.id,
      title: lesson.title,
      href: lessonTabHref(side),
      minimal,
      // A write to the URL is not one that can be made to fail.
      stores: lesson.capabilities.survivesReload && !lesson.capabilities.linkCarriesState,
    }
  })
  // The experiments are written for whole apps.
  const isWhole = sides.every(({ minimal }) => !minimal)
  const experiments = isWhole ? experimentEntries(context.lessons, comparison) : []
  const settings = readLiveSettings(context.url.searchParams)
  return (
    <Island
      component={LivePanel}
      props={{ panes, experiments, hint: hintFor(comparison), settings }}
    />
  )
}

/** What to try where there are no experiments. A table lesson's smallest version is a list. */
function hintFor(comparison: Comparison): string {
  if (haveTables(comparison)) {
    return 'Search or turn the page, then try Slow network or Hold requests. Inspect shows where the search and the rows live.'
  }
  if (appsOf(comparison).some(({ lesson, minimal }) => minimal && hasTable(lesson))) {
    return 'One of these is a list and the other a count, so try each by itself. Inspect shows where its state lives.'
  }
  return 'Press Add, then try Reload both, Second tab or Hold requests. Inspect shows where each count lives.'
}
