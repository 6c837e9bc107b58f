import { hasMinimal } from '../../catalogue/lesson-apps'
import { compareHref, type Comparison } from './address'
import { codeView } from './code-view'
import { figuresView } from './figures-view'
import { PairPicker } from './pair-picker'
import { readComparison } from './read-comparison'
import { liveView } from './live-view'
import { renderPage } from '../components/layout'
import { Tabs } from '../components/tabs'
import type { AppContext } from '../apps/context'
import { redirect } from '../http/reply'

const VIEWS = [
  { key: 'code', name: 'Code', render: codeView },
  { key: 'live', name: 'Live', render: liveView },
  { key: 'figures', name: 'Figures', render: figuresView },
] as const

export async function comparePage(context: AppContext) {
  const param = (name: string) => context.url.searchParams.get(name)?.trim()
  const view = VIEWS.find(({ key }) => key === param('view')?.toLowerCase()) ?? VIEWS[0]
  const comparison = { ...readComparison(context), view: view.key }
  if (!param('a') || !param('b')) return redirect(compareHref(comparison))

  const { a, b } = comparison
  const body = (
    <div className="compare">
      <div className="compare-bar">
        <h1>
          Compare <span className="visually-hidden">{`${a.title} with ${b.title}`}</span>
        </h1>
        <PairPicker lessons={context.lessons} comparison={comparison} />
        {hasMinimal(a) && hasMinimal(b) && <VersionSwitch comparison={comparison} />}
        <Tabs
          label="View"
          region="views"
          look="segments"
          tabs={VIEWS.map(({ key, name }) => ({
            name,
            href: compareHref({ ...comparison, view: key }),
            current: key === view.key,
          }))}
        />
      </div>
      {await view.render(context, comparison)}
    </div>
  )
  return renderPage(context, { title: `${a.title} and ${b.title}`, section: 'Compare', body })
}

/** Sets both sides at once. The page and the experiment belong to one version, so they are dropped. */
function VersionSwitch({ comparison }: { comparison: Comparison }) {
  const { a, b, view, layout, minimal } = comparison
  const live = { ...comparison.live, path: undefined }
  return (
    <Tabs
      label="Version"
      region="versions"
      look="segments"
      tabs={[true, false].map((both) => ({
        name: both ? 'Smallest' : 'Whole apps',
        href: compareHref({ a, b, view, layout, live, minimal: { a: both, b: both } }),
        current: minimal?.a === both && minimal.b === both,
      }))}
    />
  )
}
