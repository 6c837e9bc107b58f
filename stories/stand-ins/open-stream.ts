import { action } from 'storybook/actions'
import { database } from './server/database'
import { GUEST, notifications, userOwner } from './server/owner'
import { versionOf } from './server/version'

type News = { owner: string; viewer: string; version: string; build?: string }

/** Each notification reaches this story at once, with no stream in between. */
export function openStream(onNews: (news: News) => void, signal: AbortSignal) {
  function tell() {
    const viewer = database.signedIn?.id ?? ''
    const owner = viewer ? userOwner(viewer) : GUEST
    const news = {
      owner,
      viewer,
      version: versionOf(owner),
      build: process.env.NEXT_PUBLIC_RELEASE,
    }
    action('event')(news)
    onNews(news)
  }
  tell()
  notifications.addEventListener('notification', tell, { signal })
}
