import { isAction } from '@reduxjs/toolkit'

/** True for what a person did. HYDRATE, REHYDRATE and the like belong to one tab alone. */
export function isChange(action: unknown) {
  // TODO 4. The todos' actions are changes too.
  return isAction(action) && /^(counter|modifier|cart)\//.test(action.type)
}
