import { openApps } from '../apps/app-frame'
import { lessonApp } from '../apps/lesson-app'
import { Island } from '../components/island'
import { appsOf, type Comparison } from './address'
import { lessonTabHref } from '../content/links'
import type { AppContext } from '../apps/context'
import { experimentEntries } from './experiment-entries'
import { LivePanel } from '../live/panel/live-panel'
import { FIRST_PAGE, readLiveSettings } from '../live/settings'

export function liveView(context: AppContext, comparison: Comparison) {
  const sides = appsOf(comparison)
  if (sides[0].dir === sides[1].dir) {
    return <p className="empty">Choose two different lessons to run them side by side.</p>
  }

  const panes = sides.map((side) => {
    const { lesson, minimal } = side
    const app = lessonApp(context, lesson, side)
    openApps(context, [app])
    return {
      app: { key: app.key, name: app.name, firstPage: minimal ? '/' : FIRST_PAGE },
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
  return <Island component={LivePanel} props={{ panes, experiments, settings }} />
}
