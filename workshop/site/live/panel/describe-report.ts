import type { Exchange } from '../../session'
import type { Report } from '../protocol'

/** The numbers that changed. If none did, the one that belongs to the current page. */
export function describeTrails({ trails, path }: Report): string {
  const known = Object.entries(trails).filter(([, values]) => values.length > 0)
  const moved = known.filter(([, values]) => values.length > 1)
  const belongs = (name: string) => known.length === 1 || path.startsWith(`/${name.toLowerCase()}`)
  return (moved.length > 0 ? moved : known.filter(([name]) => belongs(name)))
    .map(
      ([name, values]) =>
        `${name} ${values.length > 1 ? values.join(' → ') : `stayed ${values[0]}`}`,
    )
    .join(' · ')
}

/** A page loads dozens of scripts and styles, so they are summed in one line. */
export function describeExchanges(exchanges: Exchange[]): string[] {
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

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
