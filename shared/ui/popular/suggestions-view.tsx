import type { Product } from '../../domain/catalogue'

/** `products` is left out while they are loading. */
export function SuggestionsView({ products }: { products?: Product[] }) {
  const names = products?.map(({ name }) => name).join(', ')

  return (
    <section className="card" aria-busy={!products}>
      <h2>Suggested for you</h2>
      {products ? (
        <p data-testid="suggestions">{names || 'Your cart already has every product.'}</p>
      ) : (
        <p className="muted">Loading your suggestions…</p>
      )}
    </section>
  )
}
