import { enablePairPicker } from '../compare/browser/pair-picker'
import { all } from '../dom/helpers'
import { enableOpenInEditor } from '../editor/browser/open-files'
import { enableCodeTools } from './code-tools'
import { followEdits } from './follow-edits'
import { followLinks } from './follow-links'
import { IslandElement } from './islands'
import { enableSelfSubmit } from './self-submitting-form'
import { enableThemeToggle } from './theme'

enableThemeToggle()
enableCodeTools()
enableOpenInEditor()
customElements.define('workbook-island', IslandElement)
all('[data-watches]').forEach(followLinks)
all('[data-watches]').forEach(followEdits)
all<HTMLFormElement>('[data-pair]').forEach(enablePairPicker)
all<HTMLFormElement>('[data-submits-itself]').forEach(enableSelfSubmit)
