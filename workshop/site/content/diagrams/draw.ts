import { describeArrows } from './describe'
import { readDiagram } from './source'

export type Drawing = { svg: string; width: number; title?: string; arrows: string[] }

const CACHED_DRAWINGS = 100
const SPACING = { padding: 12, nodeSpacing: 24, layerSpacing: 32 }

const cache = new Map<string, Drawing>()

/** Draws a Mermaid diagram, or throws the reason why not. The library loads with the first one. */
export async function drawDiagram(text: string): Promise<Drawing> {
  const drawing = cache.get(text) ?? (await draw(text))

  cache.delete(text)
  cache.set(text, drawing)
  const [oldest] = cache.keys()
  if (oldest && cache.size > CACHED_DRAWINGS) cache.delete(oldest)
  return drawing
}

async function draw(text: string): Promise<Drawing> {
  const { title, lines } = readDiagram(text)
  const { renderMermaidSVG } = await import('beautiful-mermaid')

  // The library's styles import a hosted font. styles/diagram.css takes their place.
  const svg = renderMermaidSVG(lines.join('\n'), SPACING)
    .replace(/<style>.*?<\/style>/s, '')
    .replace(/ style="[^"]*"/, '')
  const width = Math.ceil(Number(/ width="([\d.]+)"/.exec(svg)?.[1]))
  return { svg, width, title, arrows: describeArrows(svg) }
}
