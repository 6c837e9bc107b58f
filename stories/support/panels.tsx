import type { ReactNode } from 'react'

const shortenId = (text: string) => text.replace(/[\da-f-]{32}([\da-f]{4})/, '…$1')

/** JSON with each short object on one line, so that a whole store fits on the screen. */
export function format(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return shortenId(JSON.stringify(value))

  const inner = `${indent}  `
  const isList = Array.isArray(value)
  const [open, close] = isList ? '[]' : '{}'
  const parts = Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => (isList ? '' : `${shortenId(key)}: `) + format(part, inner))
  if (parts.length === 0) return `${open}${close}`

  const line = `${open} ${parts.join(', ')} ${close}`
  if (line.length <= 36) return line
  return `${open}\n${parts.map((part) => inner + part).join(',\n')}\n${indent}${close}`
}

export function Panel({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="card panel" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  )
}
