import { randomUUID } from 'node:crypto'
import type { NextConfig } from 'next'
import { buildStamp } from '../../shared/build-stamp'
import { lessonConfig } from '../../shared/next-config'

const shared = lessonConfig(__dirname)

// Next.js tells releases apart by their deployment id. Without one, each build is a new release.
const release =
  process.env.NEXT_DEPLOYMENT_ID || (process.env.NODE_ENV === 'production' ? randomUUID() : 'dev')

const config: NextConfig = {
  ...shared,
  cacheComponents: true,
  partialPrefetching: true,
  // Serves every browser as a crawler: nothing is sent until the page has rendered. Otherwise the
  // status is already 200 when a page calls `redirect`, and only a script could follow it.
  htmlLimitedBots: /.*/,
  // For workarounds/outdated-form.ts and features/live/live-updates.tsx.
  env: { ...shared.env, NEXT_PUBLIC_BUILD_STAMP: buildStamp(), NEXT_PUBLIC_RELEASE: release },
}

export default config
