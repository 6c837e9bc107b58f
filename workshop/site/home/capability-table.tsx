import { CAPABILITIES, type Lesson } from '../../catalogue/lessons'
import { compareHref } from '../compare/address'
import { contrastWith, showcase } from '../live/experiments'
import { lessonHref } from '../content/links'
import { Icon } from '../components/icon'

export function CapabilityTable({ lessons }: { lessons: Lesson[] }) {
  return (
    <div className="table-scroll" tabIndex={0}>
      <table className="capabilities">
        <thead>
          <tr>
            <th scope="col">Capability</th>
            {lessons.map((lesson) => (
              <th key={lesson.folder} scope="col">
                <a href={lessonHref(lesson)}>
                  <b>{lesson.id}</b> <span>{lesson.title}</span>
                </a>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {CAPABILITIES.map(({ key, label }) => (
            <tr key={key}>
              <th scope="row">{label}</th>
              {lessons.map((lesson) => {
                const able = lesson.capabilities[key]
                const pair = contrastWith(lesson, key, lessons)
                const lead = pair ? `Compare ${pair.a.id} with ${pair.b.id}` : 'Open the lesson'
                return (
                  <td key={lesson.folder}>
                    <a
                      className={able ? 'yes' : 'no'}
                      href={pair ? compareHref(showcase(key, pair)) : lessonHref(lesson)}
                      aria-label={`${able ? 'Yes' : 'No'}. ${lead}`}
                      title={lead}
                    >
                      <Icon name={able ? 'check' : 'dash'} />
                    </a>
                  </td>
                )
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
