import { readFileSync } from 'node:fs'

/** Text as any editor saves it: UTF-8 or UTF-16, with or without a byte-order mark, any line end. */
export function readTextFile(file: string): string {
  const bytes = readFileSync(file)
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
}

function encodingOf([first, second]: Buffer): string {
  // Without a mark, UTF-16 shows by the zero byte beside its first ASCII character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}
