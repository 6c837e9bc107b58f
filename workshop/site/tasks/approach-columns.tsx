import { splitLines } from '../../catalogue/app-files'
import { appOf } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import { Sentence } from '../components/prose'
import { type Approach, approachOf, type Excerpt } from './approach'
import { excerptBlock } from './excerpt-block'
import { LessonHeading } from './lesson-heading'
import type { Task } from './tasks'

const VERDICTS = {
  cannot: 'Cannot do this',
  needless: 'Has no need to',
  absent: 'Not in this lesson',
  undescribed: 'Not described yet',
  broken: 'Its code cannot be shown',
}

/** One task in each of the lessons, side by side. */
export async function approachColumns(task: Task, lessons: Lesson[]) {
  const approaches = lessons.map((lesson) => ({ lesson, approach: approachOf(lesson, task) }))
  const code = approaches.map(({ approach }) => codeOf(approach))
  const columns = approaches.map(({ lesson, approach }, index) => {
    const twin = code[index] ? lessons[code.indexOf(code[index])] : undefined
    return column(lesson, approach, twin === lesson ? undefined : twin)
  })
  return <div className="approaches">{await Promise.all(columns)}</div>
}

async function column(lesson: Lesson, approach: Approach, twin?: Lesson) {
  const blocks = (excerpts: Excerpt[]) =>
    Promise.all(excerpts.map((excerpt) => excerptBlock(appOf(lesson), excerpt)))

  return (
    <article key={lesson.folder} className="approach">
      <LessonHeading lesson={lesson}>
        {twin && <span className="badge">Same code as {twin.id}</span>}
      </LessonHeading>
      {approach.kind === 'code' ? (
        <>
          <p>
            <Sentence text={approach.note} />
          </p>
          <section>
            <h3>Define it</h3>
            {await blocks(approach.defines)}
          </section>
          <section>
            <h3>Use it</h3>
            {await blocks(approach.calls)}
          </section>
        </>
      ) : (
        <p className="verdict">
          <b>{VERDICTS[approach.kind]}</b> <Sentence text={approach.note} />
        </p>
      )}
    </article>
  )
}

function codeOf(approach: Approach): string | undefined {
  if (approach.kind !== 'code') return undefined
  return [...approach.defines, ...approach.calls]
    .flatMap(({ text, ranges }) =>
      ranges.flatMap(({ start, end }) => splitLines(text).slice(start, end)),
    )
    .join('\n')
}
