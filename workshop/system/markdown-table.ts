/** The first row is the header. Cells are padded as Prettier pads them, so formatting changes nothing. */
export function markdownTable(rows: string[][]): string {
  const [header = [], ...body] = rows.map((row) =>
    row.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ').trim()),
  )
  const widths = header.map((heading, column) =>
    Math.max(3, heading.length, ...body.map((row) => row[column]?.length ?? 0)),
  )
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}
