import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../../workshop/system/paths'
import { readTextFile } from '../../../workshop/system/text-file'
import { applyEdit } from '../../docs/support/edits'
import { codeBlocks, findTokens, section } from '../../docs/support/markdown'

/** The ```diff blocks of one numbered step under "Break it". */
function editsOf(lesson, step) {
  const text = section(readTextFile(path.join(lesson.dir, 'README.md')), 'Break it')
  const steps = findTokens(text, 'list').flatMap(({ ordered, items }) => (ordered ? items : []))
  const edits = codeBlocks(steps[step - 1]?.text ?? '').filter((block) => block.edits)
  if (edits.length === 0) throw new Error(`Step ${step} of ${lesson.folder} asks for no edit.`)
  return edits
}

/** A copy of the app that these steps of "Break it" edit: the smallest version, or the whole app. */
export function editedCopy(lesson, steps) {
  const blocks = steps.flatMap((step) => editsOf(lesson, step))
  const isMinimal = blocks[0].edits.startsWith('minimal/')
  const app = path.join(lesson.dir, isMinimal ? 'minimal' : '')
  // As deep as the original, so that the relative paths of its settings still hold.
  const parent = path.join(ROOT, 'test-results', isMinimal ? 'edited' : '')
  const copy = path.join(parent, `${lesson.folder}-${steps.join('-')}`)
  const isCopied = (source) =>
    !['.next', 'minimal', 'exercises'].includes(path.relative(app, source))
  rmSync(copy, { recursive: true, force: true })
  cpSync(app, copy, { recursive: true, filter: isCopied })

  for (const { edits, lines } of blocks) {
    const file = path.join(copy, path.relative(app, path.join(lesson.dir, edits)))
    const edited = applyEdit(existsSync(file) ? readTextFile(file) : undefined, lines)
    if (!edited) throw new Error(`The text's edit does not fit ${edits}.`)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, edited)
  }
  return copy
}
