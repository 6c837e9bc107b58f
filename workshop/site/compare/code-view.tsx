import { diffFolders } from '../../diff'
import { SETUP } from '../../diff/jobs'
import { lessonApp } from '../apps/lesson-app'
import { DiffFileList, DiffTotals, DiffView } from '../components/diff-view'
import { Region } from '../components/region'
import { Tabs } from '../components/tabs'
import { colourDiff } from '../content/colour-diff'
import { folderOf, lessonFileHref } from '../content/links'
import type { AppContext } from '../apps/context'
import { appsOf, compareHref, type Comparison } from './address'

export async function codeView(context: AppContext, comparison: Comparison) {
  const { layout = 'split' } = comparison
  const [a, b] = appsOf(comparison)
  const all = diffFolders(a.dir, b.dir)
  const features = [...new Set(all.map((file) => file.feature))]
  const feature = features.find((name) => name.toLowerCase() === comparison.feature)
  const files = await colourDiff(all.filter((file) => !feature || file.feature === feature))

  return (
    <Region
      className="compare-code"
      watch={[a, b].map(({ lesson, minimal }) => lessonApp(context, lesson, { minimal }))}
    >
      <div className="compare-side">
        <DiffTotals files={files} />
        <DiffFileList files={files} />
      </div>
      <div className="compare-diff">
        <div className="diff-bar">
          {features.length > 1 && (
            <Tabs
              label="Feature"
              look="chips"
              tabs={[undefined, ...features].map((name) => ({
                name: labelOf(name),
                href: compareHref({ ...comparison, feature: name }),
                current: name === feature,
              }))}
            />
          )}
          <Tabs
            label="Layout"
            look="segments"
            tabs={(['split', 'unified'] as const).map((name) => ({
              name: name === 'split' ? 'Side by side' : 'Unified',
              href: compareHref({ ...comparison, layout: name }),
              current: name === layout,
            }))}
          />
        </div>
        <DiffView
          files={files}
          layout={layout}
          folders={{ before: folderOf(a), after: folderOf(b) }}
          hrefOf={(file) => lessonFileHref(b, file)}
        />
      </div>
    </Region>
  )
}

function labelOf(feature = 'everything'): string {
  return feature === SETUP ? 'Set-up' : feature.charAt(0).toUpperCase() + feature.slice(1)
}
