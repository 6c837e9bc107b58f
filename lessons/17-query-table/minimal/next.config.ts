import type { NextConfig } from 'next'
import { minimalConfig } from '../../../shared/next-config'

const config: NextConfig = {
  ...minimalConfig(__dirname),
  cacheComponents: true,
  partialPrefetching: true,
}

export default config
