import { createElement, type ComponentType } from 'react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { AppPanel } from '../apps/panel/app-panel'
import { CheckPanel } from '../exercises/browser/check-panel'
import { LivePanel } from '../live/panel/live-panel'

/** The components that run in the browser. A page places one with `Island`. */
const ISLANDS = { AppPanel, CheckPanel, LivePanel }

/** The browser says when one enters or leaves the page, so `updatePage` need not know of islands. */
export class IslandElement extends HTMLElement {
  #root?: Root

  connectedCallback() {
    const { island, props = '{}' } = this.dataset
    const component = ISLANDS[island as keyof typeof ISLANDS] as ComponentType<object>
    const element = createElement(component, JSON.parse(props))
    this.#root = hydrateRoot(this, element, { identifierPrefix: island })
  }

  disconnectedCallback() {
    this.#root?.unmount()
  }
}
