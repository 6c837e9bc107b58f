const SHAPE = /<(?:g|polyline) class="(actor|node|subgraph|edge|message)"([^>]*)>/g

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

/** Each arrow in words, read from the `data-` attributes that beautiful-mermaid gives its shapes. */
export function describeArrows(svg: string): string[] {
  const shapes = [...svg.matchAll(SHAPE)].map(([, kind, attributes = '']) => {
    const read = (name: string) =>
      new RegExp(` data-${name}="([^"]*)"`)
        .exec(attributes)?.[1]
        ?.replace(/&(amp|lt|gt|quot);/g, (_, entity: string) => ENTITIES[entity] ?? '')
        .replace(/<\/?[bius]>/g, '')
        .replaceAll('\n', ' ')
    return { kind, id: read('id'), from: read('from'), to: read('to'), label: read('label') }
  })
  const nameOf = (id?: string) => shapes.find((shape) => shape.id === id)?.label ?? id

  return shapes
    .filter(({ kind }) => kind === 'edge' || kind === 'message')
    .map(({ from, to, label }) => {
      const way = from === to ? `In ${nameOf(from)}` : `From ${nameOf(from)} to ${nameOf(to)}`
      return label ? `${way}: ${label}` : way
    })
}
