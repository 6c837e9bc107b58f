import type { Lesson } from '../../catalogue/lessons'
import { compareHref, type Comparison } from './address'
import { choosePair } from './choose-pair'
import { codeView } from './code-view'
import { figuresView } from './figures-view'
import { liveView } from '../live/live-view'
import { Icon } from '../components/icon'
import { renderPage } from '../components/layout'
import { Tabs } from '../components/tabs'
import type { Context } from '../context'
import { redirect } from '../http/reply'
import { readLiveSettings } from '../live/settings'

const VIEWS = [
  { key: 'code', name: 'Code', render: codeView },
  { key: 'live', name: 'Live', render: liveView },
  { key: 'figures', name: 'Figures', render: figuresView },
] as const

export async function comparePage(context: Context) {
  const { lessons, url } = context
  const param = (name: string) => url.searchParams.get(name)?.trim() || undefined
  const [a, b] = choosePair(lessons, param('a'), param('b'))
  const view = VIEWS.find(({ key }) => key === param('view')?.toLowerCase()) ?? VIEWS[0]

  const comparison: Comparison = {
    a,
    b,
    view: view.key,
    layout: param('layout')?.toLowerCase() === 'unified' ? 'unified' : 'split',
    feature: param('feature')?.toLowerCase(),
    experiment: param('try'),
    live: readLiveSettings(url.searchParams),
  }
  if (!param('a') || !param('b')) return redirect(compareHref(comparison))

  const body = (
    <div className="compare">
      <div className="compare-bar" data-view-links>
        <h1>
          Compare <span className="visually-hidden">{`${a.title} with ${b.title}`}</span>
        </h1>
        <form action="/compare" data-pair>
          <Picker name="a" label="First lesson" lessons={lessons} chosen={a} />
          <a
            className="icon-button"
            href={compareHref({ ...comparison, a: b, b: a })}
            aria-label="Swap the lessons"
            title="Swap"
          >
            <Icon name="swap" />
          </a>
          <Picker name="b" label="Second lesson" lessons={lessons} chosen={b} />
          <noscript>
            <button className="button">Compare</button>
          </noscript>
        </form>
        <Tabs
          label="View"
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

type PickerProps = { name: string; label: string; lessons: Lesson[]; chosen: Lesson }

function Picker({ name, label, lessons, chosen }: PickerProps) {
  return (
    <select name={name} aria-label={label} defaultValue={chosen.id} autoComplete="off">
      {lessons.map(({ folder, id, title }) => (
        <option key={folder} value={id}>{`${id} ${title}`}</option>
      ))}
    </select>
  )
}
