import { readCode, type Files } from '../catalogue/app-files'
import { featureOf, isHomePage, listFeatures, SETUP } from './jobs'
import { pairFiles } from './pair-files'
import { diffRows, type Row } from './rows'

export type Side = { path: string; text: string }

export type FileDiff = {
  /** The newer path, or the older one of a removed file. */
  path: string
  before?: Side
  after?: Side
  status: 'identical' | 'changed' | 'renamed' | 'added' | 'removed'
  feature: string
  added: number
  removed: number
  rows: Row[]
}

/** The difference between the code of any two apps. */
export function diffFolders(beforeDir: string, afterDir: string): FileDiff[] {
  return diffFiles(readCode(beforeDir), readCode(afterDir))
}

export function diffFiles(beforeFiles: Files, afterFiles: Files): FileDiff[] {
  const features = listFeatures([...beforeFiles.keys(), ...afterFiles.keys()])
  const orderOf = features.length > 0 ? readingOrder : pageFirst

  return pairFiles(beforeFiles, afterFiles)
    .map((pair): FileDiff => {
      const before = sideOf(beforeFiles, pair.before)
      const after = sideOf(afterFiles, pair.after)
      const path = pair.after ?? pair.before ?? ''
      const rows = diffRows(before?.text ?? '', after?.text ?? '')

      return {
        path,
        before,
        after,
        status: statusOf(before, after),
        feature: featureOf(path, features),
        added: rows.filter((row) => row.changed && row.after).length,
        removed: rows.filter((row) => row.changed && row.before).length,
        rows,
      }
    })
    .sort((one, other) => orderOf(one).localeCompare(orderOf(other), 'en'))
}

export function totalsOf(files: FileDiff[]) {
  const changed = files.filter((file) => file.status !== 'identical')
  return {
    files: changed.length,
    added: changed.reduce((sum, file) => sum + file.added, 0),
    removed: changed.reduce((sum, file) => sum + file.removed, 0),
  }
}

function sideOf(files: Files, path?: string): Side | undefined {
  return path === undefined ? undefined : { path, text: files.get(path) ?? '' }
}

function statusOf(before?: Side, after?: Side): FileDiff['status'] {
  if (!before) return 'added'
  if (!after) return 'removed'
  if (before.path !== after.path) return 'renamed'
  return before.text === after.text ? 'identical' : 'changed'
}

/** Sorts by feature, with the set-up last. In a feature, state precedes routes, and removed files come last. */
function readingOrder({ feature, path, status }: FileDiff): string {
  const [isSetup, isRoute] = [feature === SETUP, !path.startsWith('features/')]
  return [Number(isSetup), feature, Number(isRoute), Number(status === 'removed'), path].join(' ')
}

/** A smallest version has no features, and is read from its one page. */
function pageFirst(file: FileDiff): string {
  return `${Number(!isHomePage(file.path))} ${readingOrder(file)}`
}
