import {
  appStatus,
  openApp,
  openLiveRelay,
  openSecondBrowser,
  openSecondDevice,
  sourceVersion,
} from './api'
import { asset } from './assets'
import { openInEditor } from './editor/api'
import {
  checkState,
  failurePicture,
  resetExercise,
  startCheck,
  type CheckContext,
} from './exercises/api'
import { exercisePage } from './exercises/exercise-page'
import { exercisesPage } from './exercises/list-page'
import { HttpError, redirect, text, type Reply } from './http/reply'
import { comparePage } from './compare/compare-page'
import { docsPage, guidePage } from './documents/document-page'
import { homePage } from './home/home-page'
import { lessonPage } from './lesson/lesson-page'
import { image, sourcePage } from './documents/source-page'
import { choosePage } from './choose/choose-page'
import { searchPage } from './search/search-page'
import { tasksPage } from './tasks/tasks-page'

/** Each route takes the part of this that it needs. */
export type RouteContext = CheckContext

type Route = (context: RouteContext) => Reply | Promise<Reply>

/** A closing `*` takes the rest of the path. The server refuses any POST from another origin. */
const ROUTES: Record<string, { GET?: Route; POST?: Route }> = {
  '/': { GET: homePage },
  '/lessons': { GET: () => redirect('/') },
  '/lessons/*': { GET: lessonPage },
  '/exercises': { GET: exercisesPage },
  '/exercises/*': { GET: exercisePage },
  '/compare': { GET: comparePage },
  '/tasks': { GET: tasksPage },
  '/tasks/*': { GET: tasksPage },
  '/choose': { GET: choosePage },
  '/search': { GET: searchPage },
  '/guide': { GET: guidePage },
  '/docs': { GET: docsPage },
  '/docs/*': { GET: docsPage },
  '/source/*': { GET: sourcePage },
  '/images/*': { GET: image },
  '/assets/*': { GET: ({ rest }) => asset(rest) },
  '/favicon.ico': { GET: () => asset('icon.svg') },
  '/api/apps/*': { GET: appStatus, POST: openApp },
  '/api/editor': { POST: openInEditor },
  '/api/checks/*': { GET: checkState, POST: startCheck },
  '/api/live/*': { POST: openLiveRelay },
  '/api/second-browser/*': { POST: openSecondBrowser },
  '/api/second-device/*': { POST: openSecondDevice },
  '/api/pictures/*': { GET: failurePicture },
  '/api/resets/*': { POST: resetExercise },
  '/api/version': { GET: sourceVersion },
}

export function findRoute(method: string, pathname: string): { route: Route; rest: string } {
  const path = decode(pathname).replace(/(?<=.)\/+$/, '')

  for (const [pattern, routes] of Object.entries(ROUTES)) {
    const prefix = pattern.replace(/\*$/, '')
    if (prefix === pattern ? path !== pattern : !path.startsWith(prefix)) continue

    const route = method === 'GET' || method === 'POST' ? routes[method] : undefined
    const allow = Object.keys(routes).join(', ')
    return { route: route ?? (() => wrongMethod(allow)), rest: path.slice(prefix.length) }
  }
  throw new HttpError(404, 'The workbook has no page at this address.')
}

function wrongMethod(allow: string): Reply {
  const reply = text(`This address takes ${allow}.`, 405)
  return { ...reply, headers: { ...reply.headers, allow } }
}

function decode(pathname: string): string {
  try {
    return decodeURIComponent(pathname)
  } catch {
    throw new HttpError(400, 'The address holds a % that is not part of a valid escape.')
  }
}
