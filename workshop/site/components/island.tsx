import { createElement, type ComponentType } from 'react'
import { renderToString } from 'react-dom/server'

type Props<Own> = {
  /** One of those that browser/islands.ts lists. */
  component: ComponentType<Own>
  /** They travel as JSON. */
  props: NoInfer<Own>
}

/** Renders a component on the server, for the browser to hydrate. The rest of a page is static. */
export function Island<Own extends object>({ component, props }: Props<Own>) {
  const { name } = component
  const json = JSON.stringify(props)
  const html = renderToString(createElement(component, JSON.parse(json)), {
    identifierPrefix: name,
  })
  return createElement('workbook-island', {
    'data-island': name,
    'data-props': json,
    dangerouslySetInnerHTML: { __html: html },
  })
}
