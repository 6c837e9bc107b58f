// Follows a recipe of an ejected project's README. No step is written here.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@playwright/test'
import { marked } from 'marked'
import { writeFiles } from '../../workshop/support/workbook'
import { deleteWhatIsBroken } from './broken-lines'

const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8')

function stepsOf(folder, title) {
  const section = read(folder, 'README.md')
    .split(/^## /m)
    .find((text) => text.startsWith(`${title}\n`))
  expect(section, `The README has "${title}"`).toBeDefined()
  return marked.lexer(section).filter(({ type }) => type === 'code' || type === 'list')
}

/** A `+` line goes after the line before it. In a `-` line, `…` stands for a block's body. */
function applyDiff(text, lines) {
  for (const [index, line] of lines.entries()) {
    const [sign, code] = [line[0], `${line.slice(1)}\n`]
    const before = text
    if (sign === '+') text = text.replace(lines[index - 1].slice(1) + '\n', (kept) => kept + code)
    else if (sign !== '-') continue
    else if (code.includes('…'))
      text = text.replace(new RegExp(`${code.split('{')[0]}{[^}]*}\n`), '')
    else text = text.replace(code, '')
    expect(text, `"${line}" changes the file`).not.toBe(before)
  }
  return text
}

function applyBlock(folder, { lang, text }) {
  const [first, ...lines] = text.split('\n')
  if (lang === 'sh') {
    for (const line of [first, ...lines]) {
      const [, names] = /^rm -r (.*)/.exec(line)
      for (const name of names.split(' ')) fs.rmSync(path.join(folder, name), { recursive: true })
    }
    return
  }
  const file = first.replace(/^ ?(\/\/|--) /, '')
  if (lang === 'diff') return writeFiles(folder, { [file]: applyDiff(read(folder, file), lines) })
  if (lang === 'prisma')
    return fs.appendFileSync(path.join(folder, file), `\n${lines.join('\n')}\n`)
  expect(fs.existsSync(path.join(folder, file)), `${file} is new`).toBe(false)
  writeFiles(folder, { [file]: `${text}\n` })
}

/** Makes a recipe's edits. A list names the files from which to delete what no longer compiles. */
export function followRecipe(folder, title) {
  for (const step of stepsOf(folder, title)) {
    if (step.type === 'code') applyBlock(folder, step)
    else
      deleteWhatIsBroken(
        folder,
        step.items.map(({ text }) => text.replaceAll('`', '')),
      )
  }
}

/** The names that a recipe exports, and the arguments of each npm command in it. */
export function commandsOf(folder, title) {
  const [{ text }] = stepsOf(folder, title)
  const lines = text.split('\n').map((line) => line.replace(/ +#.*/, ''))
  return {
    settings: lines.flatMap((line) => /^export (\w+)=/.exec(line)?.[1] ?? []),
    commands: lines
      .filter((line) => !line.startsWith('export '))
      .map((line) => line.split(' ').slice(1)),
  }
}
