import { enableOpenInEditor } from '../editor/browser/open-files'
import { enableCodeTools } from './code-tools'
import { all } from './dom'
import { enablePairPicker } from '../compare/browser/pair-picker'
import { mountIslands } from './mount-islands'
import { enableRegion } from './region'
import { enableSelfSubmit } from './self-submitting-form'
import { enableThemeToggle } from './theme'

enableThemeToggle()
enableCodeTools()
enableOpenInEditor()
enableRegion()
mountIslands(document)
all<HTMLFormElement>('[data-pair]').forEach(enablePairPicker)
all<HTMLFormElement>('[data-submits-itself]').forEach(enableSelfSubmit)
