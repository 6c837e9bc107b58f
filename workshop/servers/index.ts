export { buildApp } from './build'
export { type AppOptions, type RunningApp, startApp } from './start'
