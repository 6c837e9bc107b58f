import type { AppDispatch } from '../../store/store'

// This thunk reads the database. It has a file of its own because the slice goes to the browser.
export function loadCatalogue() {
  return async (_dispatch: AppDispatch) => {
    // TODO 1. Await `listProducts` from '@shared/server/products', and dispatch `catalogueLoaded`.
    // If it throws, dispatch `catalogueFailed`.
  }
}
