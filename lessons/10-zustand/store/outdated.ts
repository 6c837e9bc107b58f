import { announceFailure } from '@shared/ui/messages'

const OUTDATED =
  'A newer version of this app has stored your data, so this tab is not saving changes. Reload to get that version.'

function storedVersion(key: string): number {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '').version
  } catch {
    return 0
  }
}

/** True if a newer version of the app has stored this key. The page then asks for a reload. */
export function isOutdated(key: string, version: number) {
  const outdated = storedVersion(key) > version
  if (outdated) announceFailure({ message: OUTDATED, reload: true })
  return outdated
}
