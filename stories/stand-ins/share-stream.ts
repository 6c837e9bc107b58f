import { action } from 'storybook/actions'
import { database } from './server/database'
import { GUEST, notifications, userOwner } from './server/owner'
import { versionOf } from './server/version'

type News = { owner: string; version: string; build?: string }

/** Each notification reaches this story at once, with no stream and no other tab in between. */
export function shareStream(onNews: (news: News) => void, signal: AbortSignal) {
  function tell(owner: string) {
    const news = { owner, version: versionOf(owner), build: process.env.NEXT_PUBLIC_BUILD_STAMP }
    action('event')(news)
    onNews(news)
  }
  tell(database.signedIn ? userOwner(database.signedIn.id) : GUEST)
  notifications.addEventListener(
    'notification',
    (event) => tell((event as CustomEvent<string>).detail),
    { signal },
  )
}
