import path from 'node:path'
import type { StorybookConfig } from '@storybook/nextjs-vite'
import { mergeConfig, type Plugin } from 'vite'

const root = path.resolve(import.meta.dirname, '..', '..')

/**
 * Replaces each export of a 'use server' file with `fn()`. `sb.mock` would do that too, but it
 * keeps the file's imports, and the database client cannot load in a browser.
 */
const mockServerActions: Plugin = {
  name: 'mock-server-actions',
  transform: {
    order: 'pre',
    filter: { id: { exclude: /node_modules/ }, code: /^['"]use server['"]/m },
    handler(source) {
      const mocks = [...source.matchAll(/^export (?:async function|const) (\w+)/gm)].map(
        ([, name]) => `export const ${name} = fn().mockName('${name}')`,
      )
      return { code: ["import { fn } from 'storybook/test'", ...mocks].join('\n'), map: null }
    },
  },
}

/** The table's links work through `onNavigate`, which Storybook's mock of `next/link` ignores. */
const mockOnNavigate: Plugin = {
  name: 'mock-on-navigate',
  transform: {
    order: 'pre',
    filter: { id: { exclude: /node_modules|mocks/ }, code: /onNavigate=/ },
    handler(source) {
      const mock = JSON.stringify(path.join(root, 'stories', 'mocks', 'link.tsx'))
      return { code: source.replace("'next/link'", () => mock), map: null }
    },
  },
}

const config: StorybookConfig = {
  framework: '@storybook/nextjs-vite',
  stories: ['../*.mdx', '../**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [mockServerActions, mockOnNavigate],
      // preview-head.html sets this.
      define: { 'process.env.NEXT_PUBLIC_APP_ID': 'globalThis.STORY_APP_ID' },
      build: {
        // Storybook's own runtime and axe are larger than Vite likes.
        chunkSizeWarningLimit: 3000,
        reportCompressedSize: false,
        // 'use client' means nothing here, where all code runs in the browser.
        rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } },
      },
      // A package that Vite finds only when a story asks for it makes the page reload.
      optimizeDeps: {
        entries: ['**/*.stories.tsx'],
        rolldownOptions: { plugins: [mockServerActions] },
      },
      // The rest of the workbook holds the database and its secrets.
      server: {
        fs: {
          allow: ['stories', 'lessons', 'shared', 'prisma', 'node_modules'].map((folder) =>
            path.join(root, folder),
          ),
        },
      },
    }),
}

export default config
