import { listProducts } from '@shared/server/products'
import type { AppDispatch } from '../../store/store'
import { catalogueFailed, catalogueLoaded } from './catalogue-slice'

// This thunk reads the database. It has a file of its own because the slice goes to the browser.
export function loadCatalogue() {
  return async (dispatch: AppDispatch) => {
    try {
      dispatch(catalogueLoaded(await listProducts()))
    } catch {
      dispatch(catalogueFailed())
    }
  }
}
