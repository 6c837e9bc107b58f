import { existsSync } from 'node:fs'
import path from 'node:path'
import { hasLessonChanged } from '../../exercises/check-copy'
import type { Exercise } from '../../exercises/exercises'
import { BACKUPS, shown } from '../../exercises/playground'
import { LESSON_CHANGED } from '../../exercises/results'
import type { AppContext } from '../apps/context'

/** Offers the reset if an update has broken the copy, and afterwards says where the old one is. */
export async function copyNotice({ url }: AppContext, exercise: Exercise) {
  if (await hasLessonChanged(exercise)) {
    return (
      <form className="notice copy-notice" method="post" action={`/api/resets/${exercise.id}`}>
        <p>{LESSON_CHANGED}</p>
        <button className="button primary">Reset my copy</button>
      </form>
    )
  }

  const backup = path.join(BACKUPS, path.basename(url.searchParams.get('backup') ?? ''))
  if (!path.basename(backup).startsWith(exercise.id) || !existsSync(backup)) return null
  return (
    <p className="notice copy-notice">
      Your copy has been reset. The old one is kept in <code>{shown(backup)}</code>
    </p>
  )
}
