import { defineConfig } from '@playwright/test'
import suite from '../../playwright.config'

// The tests of tests/e2e that a plain `npm test` leaves out.
export default defineConfig({ ...suite, testDir: '../e2e', grep: /@slow/, grepInvert: [] })
