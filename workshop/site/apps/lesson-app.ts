import { appOf } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import type { AppContext } from './context'
import type { App } from './app'

export function lessonApp({ site }: AppContext, lesson: Lesson, { minimal = false } = {}): App {
  const { name, dir, portOffset } = appOf(lesson, { minimal })
  const key = `lessons/${lesson.folder}${minimal ? '/minimal' : ''}`
  return { key, name, dir, port: site.port + portOffset }
}
