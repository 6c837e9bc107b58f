import type { ReactNode } from 'react'

/** JSON with each short object on one line, so that a whole store fits on the screen. */
export function format(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)

  const inner = `${indent}  `
  const isList = Array.isArray(value)
  const [open, close] = isList ? '[]' : '{}'
  const parts = Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => (isList ? '' : `${key}: `) + format(part, inner))
  if (parts.length === 0) return `${open}${close}`

  const line = `${open} ${parts.join(', ')} ${close}`
  if (line.length <= 44) return line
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
