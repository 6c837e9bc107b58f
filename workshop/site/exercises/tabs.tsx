import path from 'node:path'
import type { ReactNode } from 'react'
import { diffFiles } from '../../diff'
import { readCode } from '../../catalogue/app-files'
import type { Exercise } from '../../exercises/exercises'
import { copyDir, isStarted, shown } from '../../exercises/playground'
import { readTexts } from '../../exercises/texts'
import { codeOf } from '../../exercises/variants'
import { DiffTotals, DiffView } from '../components/diff-view'
import { Prose } from '../components/prose'
import { colourDiff } from '../content/colour-diff'
import { renderMarkdown } from '../components/markdown'
import { findSource } from '../content/source-files'
import type { Context } from '../http/context'
import { OpenInEditor } from '../components/open-in-editor'
import { HttpError } from '../http/reply'

const fromRoot = (...parts: string[]) => shown(path.join(...parts)).replaceAll(path.sep, '/')

async function prose({ lessons }: Context, { dir }: Exercise, text: string) {
  const readme = findSource(fromRoot(dir, 'README.md'))
  if (!readme) throw new HttpError(404, 'This exercise has no README.md.')
  return <Prose html={(await renderMarkdown(readme, lessons, text)).html} />
}

/** Each hint holds the next, so they open one at a time. */
function Hints({ hints, index = 0 }: { hints: ReactNode[]; index?: number }) {
  if (index >= hints.length) return null

  return (
    <details id={`hint-${index + 1}`} className="hint">
      <summary>
        Hint {index + 1} of {hints.length}
      </summary>
      {hints[index]}
      <Hints hints={hints} index={index + 1} />
    </details>
  )
}

export async function taskTab(context: Context, exercise: Exercise) {
  const { task, hints } = readTexts(exercise)

  return (
    <>
      <p className="exercise-file">
        Open{' '}
        <code>
          <OpenInEditor file={fromRoot(copyDir(exercise), exercise.open)} />
        </code>{' '}
        in your editor. The app here follows each save.
      </p>
      {await prose(context, exercise, task)}
      <Hints hints={await Promise.all(hints.map((hint) => prose(context, exercise, hint)))} />
      <p className="footnote">
        To start again, run <code>npm run exercise -- {exercise.id} --reset</code>. It keeps a
        backup of your work.
      </p>
    </>
  )
}

export async function solutionTab(exercise: Exercise) {
  const own = isStarted(exercise) ? readCode(copyDir(exercise)) : codeOf(exercise, 'start')
  const files = await colourDiff(diffFiles(own, codeOf(exercise, 'solution')))

  return (
    <>
      <div className="diff-bar">
        <DiffTotals files={files} />
        <p className="footnote">
          Lines with − are yours, and lines with + the solution’s. Yours may be as good.
        </p>
      </div>
      <DiffView
        files={files}
        layout="unified"
        folders={isStarted(exercise) ? { before: fromRoot(copyDir(exercise)) } : undefined}
      />
    </>
  )
}

export function explanationTab(context: Context, exercise: Exercise) {
  return prose(context, exercise, readTexts(exercise).explanation)
}
