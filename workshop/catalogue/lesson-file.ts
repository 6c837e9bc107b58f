import path from 'node:path'
import { errorMessage, UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'

export const CAPABILITIES = [
  { key: 'catalogueInHtml', label: "Catalogue is in the server's HTML" },
  { key: 'survivesReload', label: 'State survives a reload' },
  { key: 'stateInHtml', label: "Count and cart are in the server's HTML" },
  { key: 'followsOtherTabs', label: 'An open tab follows another by itself' },
  { key: 'storedOnServer', label: 'State is stored on the server' },
  { key: 'worksWithoutJavaScript', label: 'Works with JavaScript off' },
  { key: 'followsPerson', label: 'State follows a person to another browser' },
] as const

export type Capability = (typeof CAPABILITIES)[number]['key']

export type LessonFile = {
  title: string
  summary: string
  router: 'app' | 'pages'
  limit: string
  try: string[]
  capabilities: Record<Capability, boolean>
  traits: string[]
  /** Only on a lesson's git branch, where its folder is `current`: the folder that it came from. */
  name?: string
}

const isText = (value: unknown) => typeof value === 'string'
const isTextList = (value: unknown) => Array.isArray(value) && value.every(isText)

export function readLessonFile(file: string): LessonFile {
  function refuse(cause: string): never {
    throw new UserError(`${path.relative(ROOT, file)}: ${cause}`)
  }

  let lesson: LessonFile
  try {
    lesson = { limit: '', try: [], traits: [], ...JSON.parse(readTextFile(file)) }
  } catch (error) {
    refuse(`this is not JSON (${errorMessage(error)}).`)
  }

  for (const key of ['title', 'summary', 'limit'] as const) {
    if (!isText(lesson[key])) refuse(`"${key}" must be text.`)
  }
  for (const key of ['try', 'traits'] as const) {
    if (!isTextList(lesson[key])) refuse(`"${key}" must be a list of texts.`)
  }
  if (!['app', 'pages'].includes(lesson.router)) refuse('"router" must be "app" or "pages".')
  for (const { key } of CAPABILITIES) {
    if (typeof lesson.capabilities?.[key] !== 'boolean') {
      refuse(`"capabilities.${key}" must be true or false.`)
    }
  }
  return lesson
}
