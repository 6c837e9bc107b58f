import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { APP_ID } from '@shared/app-id'
import { makeStore } from '../../lessons/05-persistence/store/store'
import { expectPanel, walkThrough } from '../plays/walkthrough'
import { forgetStored, leavePage, storedKeys } from '../support/browser-storage'
import { format } from '../support/panels'
import { todo } from '../support/samples'
import { Walkthrough, type Script } from './walkthrough'

/** Lesson 05's store starts on todos that an earlier version of the app left in local storage. */
const meta: Meta = { title: 'Ideas/Migrating a stored value' }
export default meta

const KEY = `${APP_ID}:todos`
const STORAGE = 'Local storage'
const STORE = 'The store’s todos'

// redux-persist stores an object whose fields are each JSON again.
const version1 = JSON.stringify({
  ids: JSON.stringify([todo.id]),
  entities: JSON.stringify({ [todo.id]: { id: todo.id, title: todo.title, done: false } }),
  _persist: JSON.stringify({ version: 1, rehydrated: true }),
})

const damaged = version1.slice(0, 150)

function decode(stored: string) {
  try {
    const fields = Object.entries<string>(JSON.parse(stored))
    return Object.fromEntries(fields.map(([name, value]) => [name, JSON.parse(value)]))
  } catch {
    return stored
  }
}

function readStorage() {
  const keys = storedKeys().filter((key) => key.startsWith(KEY))
  return Object.fromEntries(
    keys.sort().map((key) => [key.replace(`${APP_ID}:`, ''), decode(localStorage[key])]),
  )
}

async function startApp() {
  const store = makeStore()
  await new Promise<void>((resolve) =>
    store.subscribe(() => store.getState().todos._persist.rehydrated && resolve()),
  )
  leavePage()
  return store.getState().todos
}

function step(text: string, todos: unknown = null, storage = readStorage()) {
  return { text, panels: { [STORAGE]: storage, [STORE]: todos } }
}

const migration: Script = async function* () {
  forgetStored()
  localStorage.setItem(KEY, version1)
  const before = readStorage()
  yield step('Version 1 of the app stored this todo. It had no due dates.')

  const todos = await startApp()
  yield step(
    'Version 2 starts and reads it. The stored version is lower, so the migration runs and adds dueDate: null. The result is validated, and only then enters the store.',
    todos,
    before,
  )

  yield step('The store writes its state back, marked as version 2.', todos)

  return step(
    'After a reload the versions match. No migration runs, and nothing changes.',
    await startApp(),
  )
}

const damage: Script = async function* () {
  forgetStored()
  localStorage.setItem(KEY, damaged)
  yield step('This value was cut short. No migration can read it.')

  return step(
    'The store starts empty and writes that back. First, the lesson copies the damaged value to a key of its own. Stock redux-persist would have written over it.',
    await startApp(),
  )
}

export const FromVersion1: StoryObj = {
  render: () => <Walkthrough script={migration} />,
  play: (page) =>
    walkThrough(page, [
      () => expectPanel(page, STORAGE, 'version: 1'),
      () => expectPanel(page, STORE, 'dueDate: null'),
      () => expectPanel(page, STORAGE, 'version: 2'),
      () => expectPanel(page, STORE, todo.title),
    ]),
}

export const Damaged: StoryObj = {
  render: () => <Walkthrough script={damage} />,
  play: (page) =>
    walkThrough(page, [
      () => expectPanel(page, STORAGE, 'entities'),
      async () => {
        await expectPanel(page, STORE, 'ids: []')
        await expectPanel(page, STORAGE, 'todos:unreadable:')
        await expectPanel(page, STORAGE, format(damaged))
      },
    ]),
}
