import Link from 'next/link'
import type { Product } from '@shared/domain/catalogue'
import { Field } from '@shared/ui/controls/field'
import { Page } from '@shared/ui/frame/page'
import type { Status } from '@shared/ui/types'

type Props = {
  text: string
  status: Status
  products: Product[]
  onTextChange: (text: string) => void
}

export function SearchView({ text, status, products, onTextChange }: Props) {
  const notes = {
    loading: 'Searching…',
    ready: `${products.length} found`,
    failed: 'The search failed. Type to try again.',
  }

  return (
    <Page title="Search">
      <div className="card stack">
        <Field
          label="Product name"
          type="search"
          value={text}
          onChange={(event) => onTextChange(event.target.value)}
        />
        <p className="muted" aria-live="polite">
          {notes[status]}
        </p>
        <ul className="stack">
          {products.map(({ id, slug, name }) => (
            <li key={id} data-testid="result">
              <Link href={`/products/${slug}`}>{name}</Link>
            </li>
          ))}
        </ul>
      </div>
    </Page>
  )
}
