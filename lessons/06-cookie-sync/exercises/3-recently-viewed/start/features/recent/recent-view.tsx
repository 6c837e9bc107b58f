import type { Product } from '@shared/domain/catalogue'

export function RecentView({ products }: { products: Product[] }) {
  return (
    <aside className="muted" style={{ padding: '1rem 1rem 0', textAlign: 'center' }}>
      Recently viewed:{' '}
      <span data-testid="recent">
        {products.map(({ name }) => name).join(', ') || 'nothing yet'}
      </span>
    </aside>
  )
}
