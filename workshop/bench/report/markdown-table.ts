/** The first row is the heading. Columns are padded as Prettier pads them. */
export function markdownTable([heading = [], ...rows]: string[][]): string {
  const widths = heading.map((_, column) =>
    Math.max(3, ...[heading, ...rows].map((row) => row[column]?.length ?? 0)),
  )
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => widths.map((width, column) => (row[column] ?? '').padEnd(width)))
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}
