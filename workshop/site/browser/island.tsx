import { createElement, type ComponentProps, type ComponentType } from 'react'
import { renderToString } from 'react-dom/server'
import { ISLANDS, type IslandName } from './islands'

type Props<Name extends IslandName> = {
  name: Name
  /** They travel as JSON. */
  props: ComponentProps<(typeof ISLANDS)[Name]>
}

/** Renders a component on the server, for mount-islands.ts to hydrate. The rest of a page is static. */
export function Island<Name extends IslandName>({ name, props }: Props<Name>) {
  const json = JSON.stringify(props)
  const element = createElement(ISLANDS[name] as ComponentType<object>, JSON.parse(json))
  const html = renderToString(element, { identifierPrefix: name })
  return <div data-island={name} data-props={json} dangerouslySetInnerHTML={{ __html: html }} />
}
