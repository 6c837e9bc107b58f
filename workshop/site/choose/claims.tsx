import type { Lesson } from '../../catalogue/lessons'
import { compareHref, type Comparison } from '../compare/address'
import { Icon } from '../components/icon'
import { lessonHref } from '../content/links'
import { contrastWith, hasTable, showcase } from '../compare/experiments'
import { TABLE_PAGE } from '../live/settings'
import { capabilityFor, meets, type Need } from './needs'

type Props = { lesson: Lesson; needs: Need[]; lessons: Lesson[]; quiet?: boolean }

/** A lesson's yes or no to each need. Each leads to the experiment that shows it. */
export function Claims({ lesson, needs, lessons, quiet }: Props) {
  if (needs.length === 0) return null

  return (
    <ul className={quiet ? 'claims quiet' : 'claims'}>
      {needs.map((need) => {
        const able = meets(lesson, need)
        const pair = comparisonFor(lesson, need, lessons)
        return (
          <li key={need.key}>
            <a
              className={able ? 'yes' : 'no'}
              href={pair ? compareHref(pair) : lessonHref(lesson)}
              title={pair ? `See it in lessons ${pair.a.id} and ${pair.b.id}` : 'Open the lesson'}
            >
              <Icon name={able ? 'check' : 'cross'} />
              <span className="visually-hidden">{able ? 'Yes: ' : 'No: '}</span>
              {need.label}
            </a>
          </li>
        )
      })}
    </ul>
  )
}

function comparisonFor(lesson: Lesson, need: Need, lessons: Lesson[]): Comparison | undefined {
  if (meets(lesson, need) && !capabilityFor(lesson, need)) return tablesSideBySide(lesson, lessons)
  if (need.key === 'table') return undefined
  const pair = contrastWith(lesson, need.key, lessons)
  return pair && showcase(need.key, pair)
}

function tablesSideBySide(lesson: Lesson, lessons: Lesson[]): Comparison | undefined {
  const other = lessons.find((one) => one !== lesson && hasTable(one))
  if (!other) return undefined
  const [a, b] = other.number < lesson.number ? [other, lesson] : [lesson, other]
  return { a, b, view: 'live', live: { path: TABLE_PAGE } }
}
