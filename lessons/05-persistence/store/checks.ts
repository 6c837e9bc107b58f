import { FLUSH, PERSIST } from 'redux-persist'

// In development Redux Toolkit checks for mutated state and for state that is not plain JSON.
// By default it also warns whenever a check is slow, as it is with a long list of todos.
export const checks = {
  immutableCheck: { warnAfter: Infinity },
  // These two actions of redux-persist carry functions.
  serializableCheck: { warnAfter: Infinity, ignoredActions: [PERSIST, FLUSH] },
}
