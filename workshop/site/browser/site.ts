import { watchApp } from '../apps/browser/app-frame'
import { showApp } from '../apps/browser/show-app'
import { enableOpenInEditor } from '../editor/browser/open-files'
import { enableCheckPanel } from '../exercises/browser/check-panel'
import { enableCodeTools } from './code-tools'
import { all } from './dom'
import { startLive } from '../live/browser'
import { enablePairPicker } from '../compare/browser/pair-picker'
import { mountIslands } from './mount-islands'
import { enableRegion } from './region'
import { enableThemeToggle } from './theme'

enableThemeToggle()
enableCodeTools()
enableOpenInEditor()
enableRegion()
mountIslands(document)
all<HTMLFormElement>('[data-pair]').forEach(enablePairPicker)
all('[data-check]').forEach(enableCheckPanel)
all('[data-live]').forEach(startLive)
for (const frame of all('[data-app]:not([data-measured])')) watchApp(frame, showApp(frame))
