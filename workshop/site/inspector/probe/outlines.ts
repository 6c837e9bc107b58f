import { type Fiber, isComponent, nameOf } from '../../../contract/probes/renders'

const MAX_OUTLINES = 60
const FADE_MS = 1400
const COLOUR = '#c026d3'

/** The elements that a component renders itself, and not through another of the app's components. */
function elementsOf(fiber: Fiber, isShown: (name: string) => boolean): Element[] {
  const elements: Element[] = []
  for (let child = fiber.child; child; child = child.sibling) {
    if (child.stateNode instanceof Element) elements.push(child.stateNode)
    else if (!isComponent(child) || !isShown(nameOf(child))) {
      elements.push(...elementsOf(child, isShown))
    }
  }
  return elements
}

function boxOf(name: string, { left, top, width, height }: DOMRect): HTMLElement {
  const box = Object.assign(document.createElement('div'), { title: name })
  box.style.cssText = `position: fixed; left: ${left}px; top: ${top}px; width: ${width}px;
    height: ${height}px; border-radius: 6px; outline: 1.5px solid ${COLOUR}; outline-offset: -1px`
  return box
}

/** Draws a fading outline around each component. It lies over the app, outside React's tree. */
export function outlineRenders(fibers: Iterable<Fiber>, isShown: (name: string) => boolean) {
  const boxes: HTMLElement[] = []
  for (const fiber of fibers) {
    if (boxes.length >= MAX_OUTLINES) break
    if (!isShown(nameOf(fiber))) continue
    for (const element of elementsOf(fiber, isShown)) {
      const rect = element.getBoundingClientRect()
      const isInView = rect.width > 1 && rect.bottom > 0 && rect.top < innerHeight
      if (isInView) boxes.push(boxOf(nameOf(fiber), rect))
    }
  }
  if (boxes.length === 0) return

  const layer = document.createElement('workbook-renders')
  layer.ariaHidden = 'true'
  layer.style.cssText = 'position: fixed; z-index: 2147483647; pointer-events: none'
  layer.attachShadow({ mode: 'open' }).append(...boxes)
  document.documentElement.append(layer)

  const fade = layer.animate({ opacity: [1, 0.8, 0] }, FADE_MS)
  const shown = new AbortController()
  fade.onfinish = () => {
    layer.remove()
    shown.abort()
  }
  // The elements have moved, and the outlines would stay behind.
  for (const type of ['resize', 'scroll']) {
    window.addEventListener(type, () => fade.finish(), { signal: shown.signal })
  }
}
