import { enableOpenInEditor } from '../editor/browser/open-files'
import { enableCodeTools } from './code-tools'
import { all } from './dom'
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
