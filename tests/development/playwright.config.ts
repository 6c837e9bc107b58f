import { defineConfig } from '@playwright/test'
import suite from '../../playwright.config'
import { developmentProjects } from '../projects'

// A tour of each lesson under `next dev`.
export default defineConfig({
  ...suite,
  testDir: '../e2e',
  workers: 2,
  projects: developmentProjects,
})
