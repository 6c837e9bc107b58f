import path from 'node:path'
import type { NextConfig } from 'next'

/** The Next.js settings of every lesson. `folder` is the lesson's own, two levels below the root. */
export function lessonConfig(folder: string): NextConfig {
  const root = path.resolve(folder, '..', '..')

  return {
    env: { NEXT_PUBLIC_APP_ID: path.basename(folder) },
    // Next.js allows one server for each build folder. Commands that run at once name their own.
    distDir: process.env.WORKBOOK_DIST_DIR ?? '.next',
    // The workshop site's toolbar needs a few lines inside the app. Nothing else sets this.
    instrumentationClientInject: process.env.WORKBOOK_CLIENT_SCRIPT?.split(',') ?? [],
    turbopack: { root },
    outputFileTracingRoot: root,
    // Node.js loads this in less time than `next dev` takes to compile it.
    serverExternalPackages: ['zod'],
    reactStrictMode: true,
    poweredByHeader: false,
    devIndicators: false,
    allowedDevOrigins: ['127.0.0.1'],
    // `npm run typecheck` checks every lesson in one pass.
    typescript: { ignoreBuildErrors: true },
    // These two keep `next dev` from writing files into the lesson.
    agentRules: false,
    experimental: { agentUpgrade: false },
  }
}
