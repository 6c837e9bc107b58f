import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

// These tests read files and need no browser.
export default defineConfig(baseConfig, { workers: 1 })
