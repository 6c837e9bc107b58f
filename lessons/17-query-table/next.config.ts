import type { NextConfig } from 'next'
import { lessonConfig } from '../../shared/next-config'

const config: NextConfig = {
  ...lessonConfig(__dirname),
  cacheComponents: true,
  partialPrefetching: true,
}

export default config
