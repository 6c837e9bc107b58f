import { createElement, type ComponentType } from 'react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { all } from './dom'
import { ISLANDS, type IslandName } from './islands'

const roots = new WeakMap<Element, Root>()

/** Hydrates each island (see island.tsx) inside `parent`. */
export function mountIslands(parent: ParentNode): void {
  for (const container of all('[data-island]', parent)) {
    const { island, props = '{}' } = container.dataset
    const component = ISLANDS[island as IslandName] as ComponentType<object>
    const element = createElement(component, JSON.parse(props))
    roots.set(container, hydrateRoot(container, element, { identifierPrefix: island }))
  }
}

/** Replaces a part of the page with freshly fetched markup. Either may hold islands. */
export function replaceWithIslands(current: Element, next: Element): void {
  for (const container of all('[data-island]', current)) roots.get(container)?.unmount()
  current.replaceWith(next)
  mountIslands(next)
}
