import { useHydrated } from './use-hydrated'

/**
 * The `autoComplete` of a field that shows stored state. 'off' keeps a browser from restoring its
 * old value after Back. With JavaScript off it stays on, as Back is how a failed post's text returns.
 */
export function useAutoComplete() {
  return useHydrated() ? 'off' : undefined
}
