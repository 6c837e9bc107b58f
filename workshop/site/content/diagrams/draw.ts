import { describeFlowchart, describeSequence } from './describe'
import { readDiagram } from './source'

export type Drawing = { svg: string; width: number; title?: string; steps: string[] }

const CACHED_DRAWINGS = 100
/** A sequence diagram has a margin of 30 whatever is asked for, so every drawing gets that and is cropped. */
const SPACING = { padding: 30, nodeSpacing: 24, layerSpacing: 32 }
const CROP = 22
/** The library's labels are 11 pixels high. Where there is no room, the styles scale them down again. */
const ZOOM = 1.25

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
  const { parseMermaid, renderMermaidSVG } = await import('beautiful-mermaid')

  // The library's styles import a hosted font. styles/diagram.css takes their place.
  const drawn = renderMermaidSVG(lines.join('\n'), SPACING).replace(/<style>.*?<\/style>/s, '')

  const [width = 0, height = 0] = ['width', 'height'].map(
    (side) => Math.ceil(Number(new RegExp(` ${side}="([\\d.]+)"`).exec(drawn)?.[1])) - 2 * CROP,
  )
  const svg = drawn.replace(
    /^<svg[^>]*>/,
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${CROP} ${CROP} ${width} ${height}" width="${width * ZOOM}" height="${height * ZOOM}">`,
  )
  const steps =
    lines[0] === 'sequenceDiagram'
      ? describeSequence(lines)
      : describeFlowchart(parseMermaid(lines.join('\n')))
  return { svg, width, title, steps }
}
