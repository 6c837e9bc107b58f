import type { Context } from '../http/context'
import { CHARTS } from '../figures/charts'
import { Figures } from '../figures/figures'
import type { Comparison } from './address'

export function figuresView(_context: Context, { a, b, minimal }: Comparison) {
  return (
    <div className="compare-figures">
      {(minimal?.a || minimal?.b) && (
        <p className="footnote">
          These figures are those of the whole apps. The smallest versions are not measured.
        </p>
      )}
      <Figures lessons={a.folder === b.folder ? [a] : [a, b]} charts={CHARTS} />
    </div>
  )
}
