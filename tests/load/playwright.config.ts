import { defineConfig } from '@playwright/test'
import suite from '../../playwright.config'

// The lessons with several servers or many visitors at once, on their production builds.
export default defineConfig({
  ...suite,
  testDir: '.',
  workers: 2,
  projects: suite.projects.filter(({ use }) => use.mode === 'prod'),
})
