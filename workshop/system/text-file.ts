import { readFileSync } from 'node:fs'

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and turns every line end into \n. */
export function readTextFile(file: string): string {
  const bytes = readFileSync(file)
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
}

function encodingOf([first, second]: Buffer): string {
  // Without a byte-order mark, UTF-16 is recognised by the zero byte in its first ASCII character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}
