import type { MermaidGraph } from 'beautiful-mermaid'
import { MESSAGE, NOTE, PARTICIPANT } from './source'

/** Each arrow of a flowchart in words. */
export function describeFlowchart({ nodes, edges, subgraphs }: MermaidGraph): string[] {
  function nameOf(id: string) {
    const named = subgraphs.find((subgraph) => subgraph.id === id) ?? nodes.get(id)
    const place = subgraphs.find(({ nodeIds }) => nodeIds.includes(id))
    return `${named?.label ?? id}${place ? ` (${place.label})` : ''}`
  }
  return edges.map(({ source, target, label }) => step(nameOf(source), nameOf(target), label))
}

/** Each message, note and block of a sequence diagram in words. */
export function describeSequence([, ...statements]: string[]): string[] {
  const participants = statements.map((line) => PARTICIPANT.exec(line)?.groups)
  const nameOf = (id = '') => participants.find((one) => one?.id === id.trim())?.name ?? id.trim()

  return statements
    .filter((line) => !PARTICIPANT.test(line))
    .map((line) => {
      const { from, to, label } = MESSAGE.exec(line)?.groups ?? {}
      if (label) return step(nameOf(from), nameOf(to), label)

      const { ids, text } = NOTE.exec(line)?.groups ?? {}
      const place = ids?.split(',').map(nameOf).join(' and ')
      return place ? step(place, place, text) : line
    })
}

function step(from: string, to: string, label?: string): string {
  const way = from === to ? `In ${from}` : `From ${from} to ${to}`
  return (label ? `${way}: ${label}` : way)
    .replace(/<br\s*\/?>|\n/gi, ' ')
    .replace(/<\/?[bis]>/g, '')
}
