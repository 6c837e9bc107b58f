import type { Lesson } from '../../catalogue/lessons'
import type { Measure } from '../run'
import { sum } from '../statistics'
import { kilobytes, scriptsOf } from '../support/scripts'
import { asSubject, dirsOf, EMPTY_APP } from '../support/subjects'

const subjects = (lessons: Lesson[]) => [EMPTY_APP, ...lessons.map(asSubject)]

export const javascript: Measure = {
  summary: 'compressed scripts of /todos',
  apps: (lessons) => dirsOf(subjects(lessons)),
  async run(bench) {
    await bench.twoAtOnce(subjects(bench.lessons), async ({ name, dir }) => {
      bench.progress(name)
      const app = await bench.serve(dir)
      const weigh = async (prefetch: boolean) =>
        sum((await scriptsOf(bench, app.url, { prefetch })).map(({ text }) => kilobytes(text)))

      const [javascript, javascriptPrefetched] = await Promise.all([weigh(false), weigh(true)])
      bench.record(name, { javascript, javascriptPrefetched })
      await app.stop()
    })
  },
}
