import type { Lesson } from '../../catalogue/lessons'
import { compareHref } from '../compare/address'
import { Icon } from '../components/icon'
import { lessonHref } from '../content/links'
import { contrastWith, showcase } from '../compare/experiments'
import type { Need } from './needs'

type Props = { lesson: Lesson; needs: Need[]; lessons: Lesson[]; quiet?: boolean }

/** A lesson's yes or no to each need. Each leads to the experiment that shows it. */
export function Claims({ lesson, needs, lessons, quiet }: Props) {
  if (needs.length === 0) return null

  return (
    <ul className={quiet ? 'claims quiet' : 'claims'}>
      {needs.map(({ key, label }) => {
        const able = lesson.capabilities[key]
        const pair = contrastWith(lesson, key, lessons)
        return (
          <li key={key}>
            <a
              className={able ? 'yes' : 'no'}
              href={pair ? compareHref(showcase(key, pair)) : lessonHref(lesson)}
              title={pair ? `See it in lessons ${pair.a.id} and ${pair.b.id}` : 'Open the lesson'}
            >
              <Icon name={able ? 'check' : 'cross'} />
              <span className="visually-hidden">{able ? 'Yes: ' : 'No: '}</span>
              {label}
            </a>
          </li>
        )
      })}
    </ul>
  )
}
