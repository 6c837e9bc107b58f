import type { Context } from '../http/context'
import { requestedApp, wantsMinimal } from '../http/requested-lesson'
import { readLiveSettings } from '../live/settings'
import type { Comparison } from './address'
import { choosePair } from './choose-pair'

const MINIMAL = /[\\/]minimal[\\/]?$/i

/** The comparison that an address asks for, but for its `view`. */
export function readComparison({ lessons, url }: Context): Comparison {
  const param = (name: string) => url.searchParams.get(name)?.trim() || undefined
  const [a, b] = choosePair(
    lessons,
    param('a')?.replace(MINIMAL, ''),
    param('b')?.replace(MINIMAL, ''),
  )
  const asksForMinimal = (side: string) => wantsMinimal(url) || MINIMAL.test(param(side) ?? '')

  return {
    a,
    b,
    minimal: {
      a: requestedApp(a, asksForMinimal('a')).minimal,
      b: requestedApp(b, asksForMinimal('b')).minimal,
    },
    layout: param('layout')?.toLowerCase() === 'unified' ? 'unified' : 'split',
    feature: param('feature')?.toLowerCase(),
    experiment: param('try'),
    live: readLiveSettings(url.searchParams),
  }
}
