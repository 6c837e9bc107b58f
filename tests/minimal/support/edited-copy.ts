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

/** A copy of a smallest version, with the edits of these steps of "Break it". */
export function editedCopy(lesson, steps) {
  const app = path.join(lesson.dir, 'minimal')
  const blocks = steps.flatMap((step) => editsOf(lesson, step))
  // As deep as lessons/NN/minimal, so that the relative paths of its settings still hold.
  const copy = path.join(ROOT, 'test-results', 'edited', `${lesson.folder}-${steps.join('-')}`)
  rmSync(copy, { recursive: true, force: true })
  cpSync(app, copy, { recursive: true, filter: (source) => path.basename(source) !== '.next' })

  for (const { edits, lines } of blocks) {
    const file = path.join(copy, path.relative(app, path.join(lesson.dir, edits)))
    const edited = applyEdit(existsSync(file) ? readTextFile(file) : undefined, lines)
    if (!edited) throw new Error(`The text's edit does not fit ${edits}.`)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, edited)
  }
  return copy
}
