import type { Meta, StoryContext } from '@storybook/nextjs-vite'
import { LessonApp } from '../stand-ins/lesson-app'
import type { LessonFiles } from '../stand-ins/routes'
import { withServer } from '../stand-ins/serve'
import type { Conditions } from '../stand-ins/server/database'

export type LessonFile = {
  summary: string
  router: string
  traits: string[]
  capabilities: { survivesReload: boolean }
}

function describeBoundary({ router, traits }: LessonFile) {
  if (traits.includes('serverActions')) {
    return 'The Server Actions are Storybook’s module mocks, which log each call and run the lesson’s code in the browser. The Server Components run there too, and again after each write.'
  }
  if (traits.includes('offlineQueue')) {
    return 'MSW catches each HTTP request and gives it to the lesson’s route handlers. A story has no service worker, and its IndexedDB is a map in memory.'
  }
  return router === 'pages'
    ? '`getServerSideProps` runs in the browser on a store of its own, and its state arrives by `HYDRATE`.'
    : 'MSW catches each HTTP request and gives it to the lesson’s route handlers.'
}

function describe(lesson: LessonFile) {
  return [
    lesson.summary,
    'These stories run the lesson’s own pages, providers, reducers and store. **Only the server is stood in for.**',
    `${describeBoundary(lesson)} The database is a few objects in memory${lesson.traits.includes('accounts') ? ', and so is Better Auth' : ''}. The controls \`delay\` and \`failure\` make it slow or make it fail.`,
    'Every story starts empty. **Reload** drops what the app holds in memory and keeps what it has stored.',
  ].join('\n\n')
}

/** All of a lesson's Storybook entry but its title, which Storybook must find written out. */
export function lessonMeta(lesson: LessonFile, files: LessonFiles) {
  return {
    ...withServer(files),
    parameters: {
      lesson,
      // Playing would move the focus, and scroll the description out of sight.
      docs: { description: { component: describe(lesson) }, story: { autoplay: false } },
    },
    render: (_args: Conditions, { parameters }: StoryContext<Conditions>) => (
      <LessonApp files={files} path={parameters.path} />
    ),
  } satisfies Meta<Conditions>
}
