import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { http } from 'msw'
import type { ReactNode } from 'react'
import { mocked } from 'storybook/test'
import { initialCounter } from '@shared/domain/counter'
import { clearMessage } from '@shared/ui/messages'
import { Providers } from '../../lessons/07-rtk-query/app/providers'
import { Counter as Counter07 } from '../../lessons/07-rtk-query/features/counter/counter'
import { Counter as Counter08 } from '../../lessons/08-server-actions/features/counter/counter'
import { applyOperation } from '../../lessons/08-server-actions/features/counter/counter-actions'
import { SavingProvider } from '../../lessons/08-server-actions/hooks/saving'
import { databaseDown } from '../mocks/api'
import { msw } from '../mocks/msw'
import { expectMessage, expectText, settled } from '../plays/common'
import { walkThrough } from '../plays/walkthrough'
import { SAVE_FAILED } from '../support/samples'
import { Walkthrough, type Script } from './walkthrough'

let held = Promise.resolve()
let release = () => {}

/** The lesson's real counter, on a mock server that holds a write until you let it fail. */
const meta: Meta = {
  title: 'Ideas/Rolling back an optimistic update',
  beforeEach() {
    const fail = () => held.then(databaseDown)
    msw.use(http.post('/api/counter', fail), http.patch('/api/counter', fail))
    mocked(applyOperation).mockImplementation(() => held.then(() => ({ message: SAVE_FAILED })))
    return () => release()
  },
}
export default meta

function pressAdd() {
  const buttons = document.querySelectorAll<HTMLElement>('.framed .operations button')
  ;[...buttons].find((button) => button.textContent === 'Add')?.click()
}

function rollback(counter: ReactNode, optimistic: string, undo: string): StoryObj {
  const step = (text: string) => ({
    text,
    panels: { 'What the server has stored': initialCounter },
  })

  const script: Script = async function* () {
    clearMessage()
    yield step('The screen and the server agree. The next step presses Add.')

    held = new Promise((resolve) => (release = resolve))
    pressAdd()
    yield step(`The write is on its way, and the screen is ahead of the server. ${optimistic}`)

    release()
    return step(`The write fails, and the page says so. ${undo}`)
  }

  return {
    render: () => <Walkthrough script={script}>{counter}</Walkthrough>,
    play: (page) =>
      walkThrough(page, [
        () => settled(page),
        () => expectText(page, 'count', '1'),
        async () => {
          await expectMessage(page, SAVE_FAILED)
          await expectText(page, 'count', '0')
        },
      ]),
  }
}

export const RtkQuery = {
  ...rollback(
    <Providers>
      <Counter07 />
    </Providers>,
    'onQueryStarted has patched the cache, and keeps the patch that undoes it.',
    'The patch is undone, and the counter is fetched again to be sure.',
  ),
  name: '07 RTK Query',
}

export const UseOptimistic = {
  ...rollback(
    <SavingProvider>
      <Counter08 stored={initialCounter} />
    </SavingProvider>,
    'useOptimistic lays the change over the server’s value for as long as the transition lasts.',
    'Nothing has to be undone: the transition ends, and the server’s value shows again.',
  ),
  name: '08 useOptimistic',
}
