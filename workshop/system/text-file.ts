import { readFileSync } from 'node:fs'
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js'

/**
 * Decodes a file as a browser does: UTF-8, unless a byte-order mark says UTF-16, which is what
 * PowerShell 5 writes. Every line end becomes \n.
 */
export function readTextFile(file: string): string {
  return legacyHookDecode(readFileSync(file)).replace(/\r\n?/g, '\n')
}
