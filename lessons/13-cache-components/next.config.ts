import type { NextConfig } from 'next'
import { buildStamp } from '../../shared/build-stamp'
import { lessonConfig } from '../../shared/next-config'

const shared = lessonConfig(__dirname)

const config: NextConfig = {
  ...shared,
  cacheComponents: true,
  partialPrefetching: true,
  // For workarounds/outdated-form.ts.
  env: { ...shared.env, NEXT_PUBLIC_BUILD_STAMP: buildStamp() },
}

export default config
