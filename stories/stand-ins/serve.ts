import type { StoryContext } from '@storybook/nextjs-vite'
import { reloadBeforeNextStory } from '../support/isolate'
import { serveHttp } from './http'
import type { LessonFiles } from './routes'
import { database, FAILURES, startEmptyDatabase, type Conditions } from './server/database'

let serving: AbortSignal | undefined

/** The part of a story's definition that gives it a server, with controls for delay and failure. */
export function withServer(files: LessonFiles) {
  function beforeEach({ args, abortSignal, canvasElement }: StoryContext<Conditions>) {
    if (abortSignal !== serving) {
      serving = abortSignal
      startEmptyDatabase()
      serveHttp(files, abortSignal)
      abortSignal.addEventListener('abort', () => {
        // A lesson queues its writes in a module. Unsent ones would run during the next story.
        const unsent = canvasElement.querySelector('[data-testid=saving], [data-testid=queued]')
        if (unsent) reloadBeforeNextStory()
      })
    }
    database.conditions = args
  }

  return {
    beforeEach,
    args: { delay: 50, failure: 'none' } satisfies Conditions,
    argTypes: {
      delay: {
        description: 'How long the server takes over each read or write, in milliseconds.',
        control: { type: 'range', min: 0, max: 3000, step: 50 },
      },
      failure: {
        description:
          'The database fails `writes` or `everything`. With `connection`, a write gets no answer.',
        control: 'inline-radio',
        options: FAILURES,
      },
    } as const,
  }
}
