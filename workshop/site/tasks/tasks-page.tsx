import { renderPage } from '../components/layout'
import { Pager } from '../components/pager'
import { Tabs } from '../components/tabs'
import type { Context } from '../http/context'
import { quoteItems } from '../http/list-param'
import { HttpError, redirect } from '../http/reply'
import { approachColumns } from './approach-columns'
import { LessonPicker } from './lesson-picker'
import { featuredIn, readSelection, taskHref } from './selection'
import { smallestRow } from './smallest-row'
import { findTask, type Task, TASKS } from './tasks'

const SMALLEST = {
  title: 'The smallest versions',
  summary: 'A count and a button in each approach, or a searchable list, with every file whole.',
}

/** The page without a task comes first. */
const PAGES = [undefined, ...TASKS]

export async function tasksPage(context: Context) {
  const { url, rest, lessons } = context
  const task = rest ? requestedTask(rest) : undefined
  const { chosen, unknown } = readSelection(url, lessons)
  const href = taskHref(task, chosen, lessons)
  if (unknown.length === 0 && url.pathname + url.search !== href) return redirect(href)

  const shown = chosen ?? (task ? featuredIn(task, lessons) : lessons)
  const { title, summary } = task ?? SMALLEST
  const links = PAGES.map((page) => ({
    name: (page ?? SMALLEST).title,
    href: taskHref(page, chosen, lessons),
    current: page === task,
  }))
  const position = PAGES.indexOf(task)

  const body = (
    <div className="tasks">
      <div data-region="links">
        <Tabs label="Jobs" look="chips" tabs={links} />
      </div>
      <header>
        <h1>{title}</h1>
        <p className="lead">{summary}</p>
      </header>
      <LessonPicker task={task} lessons={lessons} shown={shown} />
      <div data-region="code">
        {unknown.length > 0 && <p className="notice">There is no lesson {quoteItems(unknown)}.</p>}
        {shown.length === 0 ? (
          <p className="empty">Choose one or more of the lessons above.</p>
        ) : (
          await (task ? approachColumns(task, shown) : smallestRow(shown))
        )}
        <Pager previous={links[position - 1]} next={links[position + 1]} />
      </div>
    </div>
  )
  const status = unknown.length > 0 && shown.length === 0 ? 404 : 200
  return renderPage(context, { title, section: 'By task', status, body })
}

function requestedTask(typed: string): Task {
  const task = findTask(typed)
  if (task) return task
  const list = TASKS.map(({ slug }) => `  /tasks/${slug}`).join('\n')
  throw new HttpError(404, `There is no task ${quoteItems([typed])}. The tasks are:\n${list}`)
}
