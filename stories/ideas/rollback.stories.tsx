import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { clearMessage } from '@shared/ui/messages'
import { expectMessage, expectText, settled } from '../plays/common'
import { expectPanel, walkThrough } from '../plays/walkthrough'
import { LessonApp } from '../stand-ins/lesson-app'
import type { LessonFiles } from '../stand-ins/routes'
import { withServer } from '../stand-ins/serve'
import { database, DATABASE_IS_DOWN, type Conditions } from '../stand-ins/server/database'
import { GUEST } from '../stand-ins/server/owner'
import { Walkthrough, type Script } from './walkthrough'

/** The lesson's real counter, on a server that holds a write until you let it fail. */
const meta: Meta<Conditions> = { title: 'Ideas/Rolling back an optimistic update' }
export default meta

const SERVER = 'What the server has stored'

function pressAdd() {
  const buttons = document.querySelectorAll<HTMLElement>('.framed .operations button')
  ;[...buttons].find((button) => button.textContent === 'Add')?.click()
}

function rollback(files: LessonFiles, preview: string, undo: string): StoryObj<Conditions> {
  const step = (text: string) => ({ text, panels: { [SERVER]: database.rowsOf(GUEST).counter } })

  const script: Script = async function* () {
    clearMessage()
    yield step('The screen and the server agree. The next step presses Add.')

    let answer: (permitted: boolean) => void = () => {}
    database.permission = new Promise((resolve) => (answer = resolve))
    pressAdd()
    yield step(`The write is on its way, and the screen is ahead of the server. ${preview}`)

    answer(false)
    database.permission = Promise.resolve(true)
    return step(`The write fails, and the page says so. ${undo}`)
  }

  return {
    ...withServer(files),
    render: () => (
      <Walkthrough script={script}>
        <LessonApp files={files} path="/counter" />
      </Walkthrough>
    ),
    play: (page) =>
      walkThrough(page, [
        () => settled(page),
        async () => {
          await expectText(page, 'count', '1')
          await expectText(page, 'saving', 'Saving…')
          await expectPanel(page, SERVER, 'count: 0')
        },
        async () => {
          await expectMessage(page, DATABASE_IS_DOWN)
          await settled(page)
          await expectText(page, 'count', '0')
        },
      ]),
  }
}

export const RtkQuery = {
  ...rollback(
    import.meta.glob('../../lessons/07-rtk-query/app/**/*.{ts,tsx}', { eager: true }),
    'onQueryStarted has patched the cache, and keeps the patch that undoes it.',
    'The patch is undone, and the counter is fetched again to be sure.',
  ),
  name: '07 RTK Query',
}

export const UseOptimistic = {
  ...rollback(
    import.meta.glob('../../lessons/08-server-actions/app/**/*.{ts,tsx}', { eager: true }),
    'useOptimistic lays the change over the server’s value for as long as the transition lasts.',
    'Nothing has to be undone: the transition ends, and the server’s value shows again.',
  ),
  name: '08 useOptimistic',
}
