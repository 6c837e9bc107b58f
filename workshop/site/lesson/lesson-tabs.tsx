import { diffFolders } from '../../diff'
import { isHomePage } from '../../diff/jobs'
import { readCode } from '../../catalogue/app-files'
import type { LessonApp } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import { compareHref } from '../compare/address'
import { CodeBlock } from '../components/code'
import { DiffTotals, DiffView } from '../components/diff-view'
import { FileList } from '../components/file-list'
import { Prose, Sentence } from '../components/prose'
import { colourDiff } from '../content/colour-diff'
import { highlight, languageOf } from '../content/highlight'
import { folderOf, lessonFileHref } from '../content/links'
import { renderMarkdown } from '../components/markdown'
import { findSource } from '../content/source-files'
import type { Context } from '../http/context'

export async function textTab({ lessons }: Context, lesson: Lesson) {
  const readme = findSource(`lessons/${lesson.folder}/README.md`)
  if (readme) return <Prose html={(await renderMarkdown(readme, lessons)).html} />

  return (
    <div className="prose">
      <p>This lesson has no README.md. Things to try in its app:</p>
      <ul>
        {lesson.try.map((step) => (
          <li key={step}>
            <Sentence text={step} />
          </li>
        ))}
      </ul>
    </div>
  )
}

export async function sourceTab({ url }: Context, app: LessonApp) {
  const code = readCode(app.dir)
  // The state comes first, then the routes, then the configuration.
  const rank = (file: string) =>
    [/^features\//, /^store\//, /\//, /./].findIndex((place) => place.test(file))
  const files = [...code.keys()].sort((one, other) => rank(one) - rank(other))
  const first = files.find((file) => app.minimal && isHomePage(file)) ?? files[0]
  const current = url.searchParams.get('file') ?? first
  const text = code.get(current ?? '')

  return (
    <div className="source-browser">
      <FileList
        label="Source files"
        files={files.map((path) => ({
          path,
          href: lessonFileHref(app, path),
          current: path === current,
        }))}
      />
      {current === undefined || text === undefined ? (
        <p className="empty">
          {app.minimal ? 'Its smallest version' : 'This lesson'} has no file named {current}.
        </p>
      ) : (
        <CodeBlock
          numbered
          title={current}
          file={`${folderOf(app)}/${current}`}
          lines={await highlight(text, languageOf(current))}
        />
      )}
    </div>
  )
}

export async function changesTab(base: LessonApp, app: LessonApp) {
  const files = await colourDiff(diffFolders(base.dir, app.dir))
  const pair = { a: base.lesson, b: app.lesson, minimal: { a: base.minimal, b: app.minimal } }

  return (
    <>
      <div className="diff-bar">
        <DiffTotals files={files} />
        <a className="button" href={compareHref(pair)}>
          Side by side
        </a>
        <a className="button" href={compareHref({ ...pair, view: 'live' })}>
          Run both
        </a>
      </div>
      <DiffView
        files={files}
        layout="unified"
        folders={{ before: folderOf(base), after: folderOf(app) }}
        hrefOf={(file) => lessonFileHref(app, file)}
      />
    </>
  )
}
