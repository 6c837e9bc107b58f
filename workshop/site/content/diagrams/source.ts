import { UserError } from '../../../system/errors'

/** A diagram's statements, in the part of Mermaid's syntax that beautiful-mermaid draws. */
export type DiagramSource = { title?: string; lines: string[] }

export const PARTICIPANT = /^(?:participant|actor)\s+(?<id>\S+)(?:\s+as\s+(?<name>.+))?$/
export const MESSAGE =
  /^(?<from>[\w.]+)\s*--?(?:>>|>|x|\))\s*[+-]?(?<to>[\w.]+)\s*:\s*(?<label>.+)$/
export const NOTE = /^note\s+(?:left of|right of|over)\s+(?<ids>[^:]+):\s*(?<text>.+)$/i
const BLOCK = /^(loop|alt|opt|par|critical|break|else|and|end)(\s|$)/
/** beautiful-mermaid takes a message from `params` or `options` for the start of a block. */
const READ_AS_A_BLOCK = /^(loop|alt|opt|par|critical|break|rect|else|and)/

const FLOWCHART_FRAME = /^(subgraph\s|end$|direction\s)/
const NODE = String.raw`\w+(?:-\w+)*(?:\[.+?\]+|\(.+?\)+|\{.+?\}+)?`
const NODES = String.raw`${NODE}(?:\s+&\s+${NODE})*`
const ARROW = String.raw`<?(?:(?:-->|-\.->|==>|---|-\.-)(?:\|[^|]*\|)?|(?:--|-\.|==)\s.+?\s(?:-->|\.->|==>))`
const EDGES = new RegExp(String.raw`^${NODES}(?:\s+${ARROW}\s*${NODES})*;?$`)

/** beautiful-mermaid skips a line that it cannot read, so each is checked here first. */
export function readDiagram(text: string): DiagramSource {
  const [header = '', ...statements] = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('%%'))
  const title = statements.find((line) => line.startsWith('accTitle:'))?.replace(/^\w+:\s*/, '')
  const body = statements.filter((line) => !line.startsWith('accTitle:'))

  if (body.length > 0 && header === 'sequenceDiagram') {
    return { title, lines: [header, ...sequenceLines(body)] }
  }
  if (body.length > 0 && /^(flowchart|graph) +(TD|TB|LR|BT|RL)$/.test(header)) {
    return { title, lines: [header, ...body.map(flowchartLine)] }
  }
  throw new UserError(
    'It must start with "flowchart TD" or "sequenceDiagram", and have a statement on each line below.',
  )
}

function flowchartLine(line: string): string {
  if (FLOWCHART_FRAME.test(line) || EDGES.test(line)) return line
  throw unreadable(line, 'Write nodes and arrows as in a[One] -->|label| b[Two], with no styling.')
}

function sequenceLines(body: string[]): string[] {
  const numbered = body.includes('autonumber')
  let messages = 0

  return body
    .filter((line) => line !== 'autonumber')
    .map((line) => {
      if (PARTICIPANT.test(line) || BLOCK.test(line)) return line
      if (NOTE.test(line)) {
        if (messages === 0) throw unreadable(line, 'A note must come after a message.')
        return line
      }
      const label = MESSAGE.exec(line)?.groups?.label
      if (!label) throw unreadable(line, 'Write a message as in A->>B: label.')
      const [keyword] = READ_AS_A_BLOCK.exec(line) ?? []
      if (keyword) throw unreadable(line, `A participant's id cannot start with "${keyword}".`)
      messages += 1
      return numbered ? `${line.slice(0, -label.length)}${messages}. ${label}` : line
    })
}

function unreadable(line: string, advice: string): UserError {
  return new UserError(`The line "${line}" is not understood. ${advice}`)
}
