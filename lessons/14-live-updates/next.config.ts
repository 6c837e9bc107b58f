import { randomUUID } from 'node:crypto'
import type { NextConfig } from 'next'
import { lessonConfig } from '../../shared/next-config'

const shared = lessonConfig(__dirname)

// Next.js tells releases apart by their deployment id. Without one, each build is a new release.
const release =
  process.env.NEXT_DEPLOYMENT_ID || (process.env.NODE_ENV === 'production' ? randomUUID() : 'dev')

const config: NextConfig = {
  ...shared,
  cacheComponents: true,
  partialPrefetching: true,
  // For features/live/live-updates.tsx.
  env: { ...shared.env, NEXT_PUBLIC_RELEASE: release },
}

export default config
