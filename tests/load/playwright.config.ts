import { defineConfig } from '@playwright/test'
import suite from '../../playwright.config'
import { productionProjects } from '../projects'

// Tests of the production builds that are long, or start servers or browsers of their own.
export default defineConfig({ ...suite, testDir: '.', projects: productionProjects })
