/** A version 4 UUID. Browsers have `crypto.randomUUID` only on HTTPS and on localhost. */
export function randomUuid() {
  const digits = crypto.getRandomValues(new Uint8Array(36))

  return 'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (place, index: number) => {
    const digit = (digits[index] ?? 0) % 16
    // The variant digit is 8, 9, a or b.
    return (place === 'v' ? 8 + (digit % 4) : digit).toString(16)
  })
}
