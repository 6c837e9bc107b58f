import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

// These tests time nothing and need no browser. Only `npm run bench` measures.
export default defineConfig(baseConfig, { fullyParallel: true })
