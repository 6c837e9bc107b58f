import { addons } from 'storybook/manager-api'
import { create, getPreferredColorScheme } from 'storybook/theming'

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'State Workbook' }),
  layoutCustomisations: {
    // These stories have panels of their own, which need the height.
    showPanel: ({ storyId }, shown) => shown && !/^(side-by-side|ideas)-/.test(storyId ?? ''),
  },
})
