import { expect, test } from '@playwright/test'
import { drawDiagram } from '../../workshop/site/content/diagrams/draw'
import { codeBlocks } from './support/markdown'
import { readProject } from './support/project'

/** A wider diagram is scaled down so far, in a lesson's column, that its labels are hard to read. */
const WIDEST = 600

const FLOWCHART = `flowchart TD
  accTitle: One click
  subgraph browser [Browser]
    button[Add] -->|1 dispatch| store[(Store)]
  end
  store -. 2 select .-> button`

const SEQUENCE = `sequenceDiagram
  autonumber
  participant P as Page
  participant S as R&D<br/>server
  P->>S: POST
  S->>S: write
  Note over S: count: 1
  S-->>P: answer`

test('every diagram of the project is drawn, and fits a lesson’s column', async () => {
  const project = readProject()
  for (const document of project.documents) {
    for (const { language, lines } of codeBlocks(project.read(document))) {
      if (language !== 'mermaid') continue
      const { width } = await test.step(document, () => drawDiagram(lines.join('\n')))
      expect.soft(width, `The width of a diagram in ${document}`).toBeLessThanOrEqual(WIDEST)
    }
  }
})

test('a drawing has its title and its steps in words, and asks for no font', async () => {
  const flowchart = await drawDiagram(FLOWCHART)
  expect(flowchart.title).toBe('One click')
  expect(flowchart.steps).toEqual([
    'From Add (Browser) to Store (Browser): 1 dispatch',
    'From Store (Browser) to Add (Browser): 2 select',
  ])

  const sequence = await drawDiagram(SEQUENCE)
  expect(sequence.steps).toEqual([
    'From Page to R&D server: 1. POST',
    'In R&D server: 2. write',
    'In R&D server: count: 1',
    'From R&D server to Page: 3. answer',
  ])
  expect(flowchart.svg + sequence.svg).not.toMatch(/@import|https:|<style| style=/)
})

test('markup in a label stays text', async () => {
  const { svg } = await drawDiagram('flowchart TD\n  a["<Counter />"] --> b')
  expect(svg).toContain('&lt;Counter /&gt;')
  expect(svg).not.toContain('<Counter')
})

test('a line that would be left out of the drawing is refused by name', async () => {
  const refused = [
    ['pie\n"a": 1', 'must start with "flowchart TD"'],
    ['flowchart TD', 'a statement on each line'],
    ['flowchart TD\na -> b', 'The line "a -> b" is not understood'],
    ['flowchart TD\na-->b', 'The line "a-->b" is not understood'],
    ['flowchart TD\na --> b\nstyle a fill:red', 'with no styling'],
    ['sequenceDiagram\nA->>B', 'Write a message as in'],
    ['sequenceDiagram\nNote over A: early\nA->>B: go', 'A note must come after a message'],
    ['sequenceDiagram\nparams->>B: go', 'cannot start with "par"'],
  ]
  for (const [text, cause] of refused) await expect(drawDiagram(text)).rejects.toThrow(cause)
})
