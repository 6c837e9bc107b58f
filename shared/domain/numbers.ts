export function isWholeNumberBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max
}

const isDigit = (codePoint: number) => /\p{Nd}/u.test(String.fromCodePoint(codePoint))

/** Unicode lists each script's digits in order from its zero, in runs of ten. */
function plainDigit(digit: string) {
  const codePoint = digit.codePointAt(0) ?? 0
  let zero = codePoint
  while (isDigit(zero - 1)) zero--
  return String((codePoint - zero) % 10)
}

/** Trims, drops direction marks, and turns full-width signs and any script's digits into ASCII. */
function plainText(text: string) {
  return text
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\uFF01-\uFF5E]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/\p{Nd}/gu, plainDigit)
    .trim()
}

/** Reads text as a decimal number. Unlike `Number`, it gives NaN for '' and for '0x10'. */
export function parseNumber(text: string): number {
  const plain = plainText(text)
  return /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
}

/**
 * Reads what a person typed as a whole number. It gives NaN where they may have meant another:
 * '1.000' is a thousand in many countries, and '1e1' is more likely a slip than ten.
 */
export function parseWholeNumber(text: string): number {
  const plain = plainText(text)
  // Adding zero turns -0 into 0.
  return /^[+-]?\d+(\.00?)?$/.test(plain) ? Number(plain) + 0 : NaN
}
