export { buildApp } from './build'
export { type AppOptions, claimDevFolder, type RunningApp, startApp } from './start'
