import type { NextConfig } from 'next'
import { buildStamp } from '../../shared/build-stamp'
import { lessonConfig } from '../../shared/next-config'

const shared = lessonConfig(__dirname)

const config: NextConfig = {
  ...shared,
  cacheComponents: true,
  partialPrefetching: true,
  // Serves every browser as a crawler: nothing is sent until the page has rendered. Otherwise the
  // status is already 200 when a page calls `redirect`, and only a script could follow it.
  htmlLimitedBots: /.*/,
  // For workarounds/outdated-form.ts.
  env: { ...shared.env, NEXT_PUBLIC_BUILD_STAMP: buildStamp() },
}

export default config
