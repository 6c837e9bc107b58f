import type { Exchange, Report } from '../protocol'
import { one, setText } from '../../browser/dom'

export function showReport(pane: HTMLElement, report: Report): void {
  const field = (name: string) => one(`[data-readout=${name}]`, pane)
  const views = Object.entries(report.views).sort(([, a], [, b]) => b - a)
  const renders = sum(views.map(([, count]) => count))

  pane.toggleAttribute('data-busy', report.busy)
  setText(field('action'), report.action)
  setText(field('trail'), describeTrails(report))
  setText(field('note'), report.note || (report.failNextWrite ? 'Its next write will fail.' : ''))
  setText(field('views'), String(renders))
  setText(field('views-label'), renders === 1 ? 'view rendered' : 'views rendered')
  setText(field('requests-label'), report.exchanges.length === 1 ? 'request' : 'requests')
  setText(field('requests'), String(report.exchanges.length))
  setText(field('bytes'), formatBytes(sum(report.exchanges.map(({ bytes }) => bytes))))
  setItems(
    field('view-list'),
    views.map(([name, count]) => (count > 1 ? `${name} ×${count}` : name)),
  )
  setItems(field('request-list'), describeExchanges(report.exchanges))
}

/** The header's numbers that changed. If none did, the one that belongs to the current page. */
function describeTrails({ trails, path }: Report): string {
  const known = Object.entries(trails).filter(([, values]) => values.length > 0)
  const moved = known.filter(([, values]) => values.length > 1)
  return (
    moved.length > 0 ? moved : known.filter(([name]) => path.startsWith(`/${name.toLowerCase()}`))
  )
    .map(
      ([name, values]) =>
        `${name} ${values.length > 1 ? values.join(' → ') : `stayed ${values[0]}`}`,
    )
    .join(' · ')
}

/** A page loads dozens of scripts and styles, so they are summed in one line. */
function describeExchanges(exchanges: Exchange[]): string[] {
  const assets = exchanges.filter(({ path }) => path.startsWith('/_next/static/'))
  const lines = exchanges
    .filter((exchange) => !assets.includes(exchange))
    .map(({ method, path, done, status = 'cancelled', bytes }) => {
      const outcome = done ? `${status} · ${formatBytes(bytes)}` : 'waiting'
      return `${method} ${path.split('?')[0]} · ${outcome}`
    })

  if (assets.length === 0) return lines
  const size = formatBytes(sum(assets.map(({ bytes }) => bytes)))
  return [...lines, `${assets.length} for scripts and styles · ${size}`]
}

function setItems(list: HTMLElement, items: string[]) {
  if (list.textContent === items.join('')) return
  list.replaceChildren(
    ...items.map((textContent) => Object.assign(document.createElement('li'), { textContent })),
  )
}

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
