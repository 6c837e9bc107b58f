export function isWholeNumberBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max
}

/** Reads typed text as a decimal number. Unlike `Number`, it gives NaN for '' and for '0x10'. */
export function parseNumber(text: string): number {
  // NFKC turns the full-width digits of East Asian keyboards into plain ones.
  const plain = text.normalize('NFKC').trim()
  return /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
}
