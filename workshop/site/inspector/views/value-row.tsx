import { useState } from 'react'
import type { Json } from '../protocol'
import { overlap } from '../values/changes'
import { childrenOf } from '../values/json'
import { preview, shortKey } from '../values/preview'
import { APP_PREFIX } from '../values/secrets'

/** What is singled out in one place. */
export type Marks = {
  changed: string[][]
  disagreeing: string[][]
  chosen?: string[]
  onChoose(path: string[]): void
}

type Props = { name: string; value: Json; path: string[]; marks: Marks }

const PAGE = 20

/** A value on one line, which unfolds. Choosing it shows what changed it. */
export function ValueRow({ name, value, path, marks }: Props) {
  const [shown, setShown] = useState(0)
  const size = typeof value === 'object' && value ? Object.keys(value).length : 0
  const isOpen = shown > 0 && size > 0

  // An unfolded value leaves its marks to the rows inside it.
  const isMarked = (paths: string[][]) =>
    paths.some((other) => overlap(path, other) && (!isOpen || other.length === path.length))
  const isChosen = marks.chosen?.length === path.length && overlap(path, marks.chosen)
  const disagrees = isMarked(marks.disagreeing.filter((other) => other.length >= path.length))
  const prefix = APP_PREFIX.exec(name)?.[0] ?? ''

  return (
    <li>
      <div className="value-row" data-changed={isMarked(marks.changed) || undefined}>
        {size > 0 && (
          <button
            type="button"
            className="fold"
            aria-label={`Unfold ${name}`}
            aria-expanded={isOpen}
            onClick={() => setShown(isOpen ? 0 : PAGE)}
          />
        )}
        <button
          type="button"
          className="value"
          aria-pressed={isChosen}
          onClick={() => marks.onChoose(path)}
        >
          <span className="value-name" title={name} data-prefixed={prefix ? '' : undefined}>
            {prefix && <span className="visually-hidden">{prefix}</span>}
            {shortKey(name.slice(prefix.length))}
          </span>{' '}
          {Array.isArray(value) && size > 1 && <span className="value-size">({size})</span>}
          {!isOpen && <span className="value-text">{preview(value)}</span>}
          {disagrees && (
            <span className="value-disagrees" role="img" aria-label="Another copy disagrees">
              ≠
            </span>
          )}
        </button>
      </div>
      {isOpen && (
        <ul>
          {childrenOf(value)
            .slice(0, shown)
            .map(([key, child], index) => (
              <ValueRow
                key={key}
                name={Array.isArray(value) ? String(index) : key}
                value={child}
                path={[...path, key]}
                marks={marks}
              />
            ))}
          {size > shown && (
            <li>
              <button type="button" className="value-more" onClick={() => setShown(shown * 5)}>
                Show more of the {size}
              </button>
            </li>
          )}
        </ul>
      )}
    </li>
  )
}
