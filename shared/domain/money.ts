// The locale is fixed so that the server and every browser print the same text.
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })

export function formatMoney(cents: number) {
  return dollars.format(cents / 100)
}
