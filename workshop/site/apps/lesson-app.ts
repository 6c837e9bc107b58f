import type { Lesson } from '../../catalogue/lessons'
import type { Context } from '../context'
import type { App } from './app'

export function lessonApp({ site }: Context, lesson: Lesson): App {
  return {
    key: `lessons/${lesson.folder}`,
    name: `lesson ${lesson.id}`,
    dir: lesson.dir,
    port: site.port + lesson.number,
  }
}
