// Apart from cart.ts, so that a page whose header counts the cart does not download its other rules.

export function countUnits(items: { quantity: number }[]) {
  return items.reduce((units, item) => units + item.quantity, 0)
}
