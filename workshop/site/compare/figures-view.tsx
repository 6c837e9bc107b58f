import type { Context } from '../context'
import { CHARTS } from '../figures/charts'
import { Figures } from '../figures/figures'
import type { Comparison } from './address'

export function figuresView(_context: Context, { a, b }: Comparison) {
  return (
    <div className="compare-figures">
      <Figures lessons={a.folder === b.folder ? [a] : [a, b]} charts={CHARTS} />
    </div>
  )
}
