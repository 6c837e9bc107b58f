import { splitPath } from '../../catalogue/graph'
import { CAPABILITIES, type Capability, type Lesson } from '../../catalogue/lessons'
import { compareHref } from '../compare/address'
import { contrastWith, showcase } from '../compare/experiments'
import { lessonHref } from '../content/links'
import { Icon } from '../components/icon'

export function CapabilityTable({ lessons }: { lessons: Lesson[] }) {
  const { path, branches } = splitPath(lessons)
  const divide = (lesson: Lesson) => (lesson === branches[0] ? 'first-branch' : undefined)

  return (
    <div className="table-scroll" role="region" aria-labelledby="capabilities" tabIndex={0}>
      <table className="capabilities">
        <thead>
          {branches.length > 0 && (
            <tr className="groups">
              <td />
              <th colSpan={path.length}>The path</th>
              <th colSpan={branches.length} className="first-branch">
                Branches
              </th>
            </tr>
          )}
          <tr>
            <th scope="col">Capability</th>
            {lessons.map((lesson) => (
              <th key={lesson.folder} scope="col" className={divide(lesson)}>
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
              {lessons.map((lesson) => (
                <td key={lesson.folder} className={divide(lesson)}>
                  <Answer lesson={lesson} capability={key} lessons={lessons} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

type AnswerProps = { lesson: Lesson; capability: Capability; lessons: Lesson[] }

function Answer({ lesson, capability, lessons }: AnswerProps) {
  const able = lesson.capabilities[capability]
  const pair = contrastWith(lesson, capability, lessons)
  const lead = pair ? `Compare ${pair.a.id} with ${pair.b.id}` : 'Open the lesson'

  return (
    <a
      className={able ? 'yes' : 'no'}
      href={pair ? compareHref(showcase(capability, pair)) : lessonHref(lesson)}
      aria-label={`${able ? 'Yes' : 'No'}. ${lead}`}
      title={lead}
    >
      <Icon name={able ? 'check' : 'dash'} />
    </a>
  )
}
