import {
  Canvas,
  Controls,
  Description,
  DocsContainer,
  DocsContext,
  Title,
} from '@storybook/addon-docs/blocks'
import { Fragment, use, useState, type ComponentProps } from 'react'
import { themes } from 'storybook/theming'
import { useTheme } from './theme'

export function ThemedDocs(props: ComponentProps<typeof DocsContainer>) {
  return <DocsContainer {...props} theme={themes[useTheme()]} />
}

/** Shows one story at a time: several on a page would share its message, its ids and its storage. */
export function DocsPage() {
  const stories = use(DocsContext).componentStories()
  const [chosenId, choose] = useState<string>()
  const chosen = stories.find(({ id }) => id === chosenId) ?? stories[0]

  return (
    <>
      <Title />
      <Description of="meta" />
      <div className="story-picker sb-unstyled" role="group" aria-label="Stories">
        {stories.map(({ id, name }) => (
          <button key={id} aria-pressed={id === chosen?.id} onClick={() => choose(id)}>
            {name}
          </button>
        ))}
      </div>
      {chosen && (
        <Fragment key={chosen.id}>
          <Description of={chosen.moduleExport} />
          <Canvas
            of={chosen.moduleExport}
            sourceState={chosen.component ? 'hidden' : 'none'}
            // Playing moves the focus, which would scroll a page that has just opened.
            story={{ autoplay: chosenId !== undefined }}
          />
          {Object.keys(chosen.argTypes).length > 0 && <Controls of={chosen.moduleExport} />}
        </Fragment>
      )}
    </>
  )
}
