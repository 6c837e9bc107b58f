import { isAction } from '@reduxjs/toolkit'

/** True for what a person did. HYDRATE, REHYDRATE and the like belong to one tab alone. */
export function isChange(action: unknown) {
  return isAction(action) && /^(counter|modifier|cart|recent|todos)\//.test(action.type)
}
