import { existsSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { listLessons } from '../../workshop/catalogue/lessons'
import { approachOf } from '../../workshop/site/tasks/approach'
import { findSymbol } from '../../workshop/site/tasks/find-symbol'
import { TASKS } from '../../workshop/site/tasks/tasks'
import { readTasksFile, tasksFileOf } from '../../workshop/site/tasks/tasks-file'
import { writeFiles } from '../workshop/support/workbook'

const described = listLessons().filter((lesson) => existsSync(tasksFileOf(lesson)))

test('every tasks.json has every required task, and each symbol that it names is still there', () => {
  const problems = []
  for (const lesson of described) {
    for (const task of TASKS) {
      const { kind, note } = approachOf(lesson, task)
      if (kind === 'broken' || (kind === 'undescribed' && !task.optional)) problems.push(note)
    }
  }
  expect(problems).toEqual([])
})

test('no tasks.json denies what the suite has seen its lesson do', () => {
  for (const lesson of described) {
    const tasks = readTasksFile(lesson)
    const does = {
      'survive-a-reload': lesson.capabilities.survivesReload,
      'undo-a-failed-write': lesson.traits.includes('rollsBack'),
      'search-and-page': lesson.traits.includes('table'),
      'reset-on-sign-out': lesson.traits.includes('accounts'),
    }
    for (const slug of Object.keys(does).filter((slug) => does[slug] && tasks[slug])) {
      expect(tasks[slug], `${slug} in ${lesson.folder}`).toHaveProperty('defines')
    }
  }
})

const SOURCE = `// function add() {}
const slice = createSlice({
  reducers: {
    // Adds one.
    added(state) {
      state.text = 'add }'
    },
  },
})

export function Cart() {
  const { items, add: addOne } = useCart()
  switch (items.kind) {
    case 'empty':
      return <Empty onAdd={addOne} />
  }
  return (
    <List
      items={items}
      onAdd={addOne}
    />
  )
}
`

test('a symbol is found by its name, with the comment above it', () => {
  function cut(symbol) {
    const { start, end, problem } = findSymbol('cart.tsx', SOURCE, symbol)
    return problem ?? SOURCE.split('\n').slice(start, end).join(' ').replace(/ +/g, ' ').trim()
  }
  expect(cut('slice.added')).toBe("// Adds one. added(state) { state.text = 'add }' },")
  expect(cut('Cart.addOne')).toBe('const { items, add: addOne } = useCart()')
  expect(cut('Cart.useCart()')).toBe('const { items, add: addOne } = useCart()')
  expect(cut('Cart.items=')).toBe('items={items}')
  expect(cut('Cart.empty')).toBe("case 'empty': return <Empty onAdd={addOne} />")
  expect(cut('Cart.<List>')).toBe('<List items={items} onAdd={addOne} />')
  expect(cut('add')).toBe('cart.tsx has no add.')
  expect(cut('slice.items')).toBe('cart.tsx has no slice.items.')
  expect(cut('Cart.onAdd=')).toBe('cart.tsx has more than one Cart.onAdd=.')
})

test('a lesson’s fault is named: a symbol or file that is gone, or a damaged tasks.json', () => {
  const lesson = { folder: '20-anything', dir: test.info().outputPath('20-anything') }
  const [task] = TASKS
  const entry = (reference) =>
    JSON.stringify({ [task.slug]: { note: 'A note.', defines: [reference], calls: [reference] } })
  const read = (tasks, source = SOURCE) => {
    writeFiles(lesson.dir, { 'tasks.json': tasks, 'cart.tsx': source })
    return approachOf(lesson, task)
  }

  const clean = read(entry('cart.tsx#slice.added'))
  expect(clean.defines[0].ranges).toEqual([{ start: 3, end: 7 }])
  const fromNotepad = `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`
  expect(read(`\uFEFF${entry('cart.tsx#slice.added')}`, fromNotepad)).toEqual(clean)

  expect(read(entry('@shared/domain/cart.ts#countUnits')).defines[0].text).toContain('countUnits')
  expect(read('{}').kind).toBe('undescribed')
  for (const [tasks, cause] of [
    [entry('cart.tsx#slice.removed'), 'is out of date. cart.tsx has no slice.removed.'],
    [entry('../other/cart.tsx#Cart'), 'The lesson has no ../other/cart.tsx.'],
    [entry('@shared/../package.json#name'), 'The lesson has no @shared/../package.json.'],
    [entry('cart.tsx'), 'must be a file and a symbol'],
    ['{ "set-up": {} }', '"set-up" must have "note"'],
    ['{ "setup": { "cannot": "No." } }', 'keys are tasks: set-up, '],
    ['{', 'this is not JSON'],
  ]) {
    expect(read(tasks)).toEqual({ kind: 'broken', note: expect.stringContaining(cause) })
  }
})
