import path from 'node:path'
import type { NextConfig } from 'next'
import { minimalAppId } from './server/minimal-app-id'
import { unlisted } from './unlisted'

/** The Next.js settings of every lesson. `folder` is the lesson's own, two levels below the root. */
export function lessonConfig(folder: string): NextConfig {
  return appConfig(path.resolve(folder, '..', '..'), path.basename(folder))
}

/** The same for a lesson's smallest version. `folder` is its `minimal/`. */
export function minimalConfig(folder: string): NextConfig {
  return appConfig(path.resolve(folder, '..', '..', '..'), minimalAppId(folder))
}

function appConfig(root: string, appId: string): NextConfig {
  // The workbook builds each version in a new folder, so nothing would read a cache written there.
  const buildCache = process.env.WORKBOOK_NEW_BUILD
    ? { turbopackFileSystemCacheForBuild: false }
    : {}
  const isDev = process.env.NODE_ENV === 'development'
  // The worker would load the whole app a second time after every save.
  const validation = isDev ? { devValidationWorker: false } : {}
  // Nobody debugs the dev servers of the tests and the proof, and source maps take a fifth of a compile.
  const underTest =
    isDev && process.env.WORKBOOK_UNDER_TEST
      ? {
          turbopackFileSystemCacheForDev: false,
          turbopackSourceMaps: false,
          turbopackInputSourceMaps: false,
        }
      : {}

  return {
    env: { NEXT_PUBLIC_APP_ID: appId },
    // Next.js allows one server for each build folder. Each of the workbook's commands sets its own.
    distDir: process.env.WORKBOOK_DIST_DIR ?? '.next',
    // The workbook's dev servers add their scripts here. In a production build this is empty.
    instrumentationClientInject: process.env.WORKBOOK_CLIENT_SCRIPT?.split(',') ?? [],
    turbopack: { root },
    outputFileTracingRoot: root,
    // Node.js loads zod in less time than `next dev` takes to compile it.
    serverExternalPackages: ['zod'],
    // A dev server would spend more time compressing its large scripts than loopback takes to carry them.
    compress: !isDev,
    reactStrictMode: true,
    poweredByHeader: false,
    devIndicators: false,
    // .test is reserved for local names, such as one in a hosts file.
    allowedDevOrigins: ['127.0.0.1', '**.test'],
    // `npm run typecheck` checks every lesson in one pass.
    typescript: { ignoreBuildErrors: true },
    // With `agentUpgrade`, this keeps Next.js from writing AGENTS.md and looking online for upgrades.
    agentRules: false,
    experimental: unlisted({ agentUpgrade: false, ...buildCache, ...validation, ...underTest }),
  }
}
