import type { CatalogueState, Product } from '@shared/domain/catalogue'

export type CatalogueAction =
  | { type: 'catalogueRequested' }
  | { type: 'catalogueLoaded'; products: Product[] }
  | { type: 'catalogueFailed' }

export function catalogueReducer(state: CatalogueState, action: CatalogueAction): CatalogueState {
  switch (action.type) {
    case 'catalogueRequested':
      return { ...state, status: 'loading' }
    case 'catalogueLoaded':
      return { status: 'ready', products: action.products }
    case 'catalogueFailed':
      return { ...state, status: 'failed' }
  }
}
