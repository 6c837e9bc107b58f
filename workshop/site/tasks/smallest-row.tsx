import { readCode, splitLines } from '../../catalogue/app-files'
import { appOf, hasMinimal } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import { isHomePage } from '../../diff/jobs'
import { lessonTabHref } from '../content/links'
import { excerptBlock } from './excerpt-block'
import { LessonHeading } from './lesson-heading'

const SETTINGS = /^(next\.config\.ts$|tsconfig\.json$|public\/)/

/** Each lesson's smallest version, whole, in a row that scrolls. */
export async function smallestRow(lessons: Lesson[]) {
  return (
    <div className="smallest-row" role="region" aria-label="The smallest versions" tabIndex={0}>
      <div>{await Promise.all(lessons.map(column))}</div>
    </div>
  )
}

async function column(lesson: Lesson) {
  if (!hasMinimal(lesson)) {
    return (
      <article key={lesson.folder} className="approach">
        <LessonHeading lesson={lesson} />
        <p className="verdict">This lesson has no smallest version.</p>
      </article>
    )
  }

  const app = appOf(lesson, { minimal: true })
  const files = [...readCode(app.dir)]
    .filter(([file]) => !SETTINGS.test(file))
    .sort(([one], [other]) => rank(one) - rank(other))
  const lines = files.flatMap(([, text]) => splitLines(text)).filter((line) => line.trim()).length
  const blocks = files.map(([file, text]) =>
    excerptBlock(app, { file, text, ranges: [{ start: 0, end: splitLines(text).length }] }),
  )

  return (
    <article key={lesson.folder} className="approach">
      <LessonHeading lesson={lesson}>
        <span className="badge">{lines} lines</span>
        <a className="button" href={lessonTabHref(app)} aria-label={`Run ${lesson.title}`}>
          Run
        </a>
      </LessonHeading>
      <section>{await Promise.all(blocks)}</section>
    </article>
  )
}

/** The page comes first, and the files that are much the same everywhere come last. */
function rank(file: string): number {
  if (isHomePage(file)) return 0
  return /^app\/(layout|db)\./.test(file) ? 2 : 1
}
