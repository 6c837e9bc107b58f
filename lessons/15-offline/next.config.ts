import type { NextConfig } from 'next'
import { lessonConfig } from '../../shared/next-config'

const base = lessonConfig(__dirname)

const config: NextConfig = {
  ...base,
  cacheComponents: true,
  partialPrefetching: true,
  // By this header the service worker tells its app from another that has taken the port.
  headers: async () => [
    { source: '/:path*', headers: [{ key: 'X-App-Id', value: `${base.env?.NEXT_PUBLIC_APP_ID}` }] },
  ],
  // Under `next dev` a page would wait for debug data that is sent once, and a saved one for ever.
  // Set this way, the key is not listed at the start with a ⨯, which looks like an error.
  experimental: Object.defineProperty(base.experimental, 'reactDebugChannel', { value: false }),
}

export default config
