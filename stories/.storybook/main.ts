import { existsSync } from 'node:fs'
import path from 'node:path'
import type { StorybookConfig } from '@storybook/nextjs-vite'
import { mergeConfig, normalizePath, type Plugin } from 'vite'

const root = path.resolve(import.meta.dirname, '..', '..')
const standIn = (file: string) => normalizePath(path.join(root, 'stories', 'stand-ins', file))

/** Each import of a lesson that cannot run in a story, and the file that replaces it. */
const STAND_INS: [RegExp, string][] = [
  [/^@shared\/server\/([\w-]+)$/, 'server/$1.ts'],
  [/^(\.|.*\/server)\/auth$/, 'server/auth.ts'],
  [/^@shared\/app-id$/, 'app-id.ts'],
  [/^\.\/open-stream$/, 'open-stream.ts'],
  [/^@shared\/ui\/frame\/document$/, 'document.tsx'],
  // Storybook has already turned `next/cache` into the path of its mock.
  [/^.*[\\/]next-mocks[\\/]alias[\\/]cache[\\/]index\.js$/, 'next-cache.ts'],
  [/^next\/server$/, 'next-server.ts'],
  [/^idb-keyval$/, 'idb-keyval.ts'],
  [/^\.\.\/worker\/register$/, 'register-worker.ts'],
  [/^next-redux-wrapper$/, 'next-redux-wrapper.ts'],
]

const standIns: Plugin = {
  name: 'stand-ins',
  enforce: 'pre',
  resolveId(source, importer) {
    if (!importer || !normalizePath(importer).startsWith(`${normalizePath(root)}/lessons/`)) return
    const [pattern, replacement] = STAND_INS.find(([pattern]) => pattern.test(source)) ?? []
    if (!pattern || !replacement) return

    const file = standIn(source.replace(pattern, replacement))
    if (!existsSync(file)) this.error(`${importer} imports ${source}, so Storybook needs ${file}.`)
    return file
  },
}

const config: StorybookConfig = {
  framework: '@storybook/nextjs-vite',
  stories: ['../*.mdx', '../**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  // Without an icon, a story in a tab of its own asks for /favicon.ico and logs an error.
  previewHead: (head) => `${head}<link rel="icon" href="./favicon.svg" />`,
  viteFinal: (config) =>
    mergeConfig(
      { ...config, plugins: [standIns, ...(config.plugins ?? [])] },
      {
        build: {
          // Storybook's own runtime and axe are larger than Vite likes.
          chunkSizeWarningLimit: 3000,
          reportCompressedSize: false,
          rolldownOptions: {
            // 'use client' and 'use server' mean nothing here, where all code runs in the browser.
            checks: { moduleLevelDirective: false, bundlerTimings: false },
            // The Actions panel calls a Server Action by its function's name.
            output: { keepNames: true },
          },
        },
        // A package that Vite finds only when a story asks for it makes the page reload.
        optimizeDeps: { entries: ['**/*.stories.tsx'] },
        // The rest of the workbook holds the database and its secrets.
        server: {
          fs: {
            allow: ['stories', 'lessons', 'shared', 'prisma', 'node_modules'].map((folder) =>
              path.join(root, folder),
            ),
          },
        },
      },
    ),
}

export default config
