import path from 'node:path'
import type { CheckServer } from '../check-server'
import { type Exercise, exerciseAfter, listExercises } from '../exercises'
import { copyDir, resetCopy, shown } from '../playground'
import { readStandings } from '../standing'
import { formatHint, formatList, formatReset, formatTask, paint } from '../terminal'
import { readTexts } from '../texts'
import { checkOnSave } from './check-on-save'
import { readKeys } from './keys'

const KEYS = {
  h: 'hint',
  t: 'task',
  c: 'check',
  s: 'server log',
  r: 'reset',
  l: 'list',
  n: 'next',
  q: 'quit',
}

const LOG_LINES = 40

function formatFooter(exercise: Exercise, url: string): string {
  const keys = Object.entries(KEYS).map(([key, does]) => `${paint('bold', key)} ${does}`)
  return `
  Edit    ${shown(path.join(copyDir(exercise), exercise.open))}   (each save is checked)
  See     ${url}${exercise.page}
  Keys    ${keys.join(' · ')}`
}

function formatLog(log?: string): string {
  if (log === undefined) return 'This command does not run the server. See the one that does.'
  return log.trimEnd().split('\n').slice(-LOG_LINES).join('\n')
}

/** Checks each save and answers keys. Returns the next exercise, or nothing if the learner quits. */
export async function workOn(
  exercise: Exercise,
  server: CheckServer,
  interrupted: Promise<unknown>,
) {
  const { url } = await server.serve()
  const showFooter = () => console.log(formatFooter(exercise, url))
  const show = (text: string) => console.log(`\n${text}\n${formatFooter(exercise, url)}`)
  const hintCount = readTexts(exercise).hints.length
  const next = exerciseAfter(exercise)
  let hintsShown = 0
  let confirmingReset = false

  showFooter()
  const checks = checkOnSave(exercise, server, showFooter)
  try {
    for await (const key of readKeys(interrupted)) {
      if (confirmingReset) {
        confirmingReset = false
        show(key === 'y' ? formatReset(exercise, await resetCopy(exercise)) : 'Nothing was reset.')
        continue
      }

      switch (key) {
        case 'h':
          show(formatHint(exercise, (hintsShown++ % hintCount) + 1))
          break
        case 't':
          show(formatTask(exercise))
          break
        case 'c':
          checks.again()
          break
        case 's':
          show(formatLog(server.log()))
          break
        case 'r':
          confirmingReset = true
          console.log('\nPut your copy back as it was handed out? A backup is kept. Press y or n.')
          break
        case 'l':
          show(formatList(listExercises(), readStandings()))
          break
        case 'n':
          if (next) return next
          show('This is the last exercise on its path. Press l for the others.')
          break
        case 'q':
          return undefined
      }
    }
  } finally {
    await checks.stop()
  }
}
