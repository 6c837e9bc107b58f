import { readCode, splitLines } from '../../catalogue/app-files'
import { subjectOf } from '../results'
import type { Measure } from '../run'

export const code: Measure = {
  summary: 'lines of each lesson',
  ownPrefix: 'lines',
  apps: () => [],
  async run({ lessons, record }) {
    for (const lesson of lessons) {
      const lines = [...readCode(lesson.dir).values()].flatMap(splitLines)
      record(subjectOf(lesson), { lines: lines.filter((line) => line.trim()).length })
    }
  },
}
