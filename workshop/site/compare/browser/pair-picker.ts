import { all } from '../../dom/helpers'
import { TABLE_PAGE } from '../../live/settings'

const FOCUS_KEY = 'focused-picker'

/** Choosing a lesson goes straight to that comparison, and keeps the rest of the view. */
export function enablePairPicker(form: HTMLFormElement): void {
  const focused = sessionStorage.getItem(FOCUS_KEY)
  sessionStorage.removeItem(FOCUS_KEY)

  const selects = all<HTMLSelectElement>('select', form)
  for (const select of selects) {
    // On some systems each arrow key changes the value and loads a page, so restore the focus.
    if (select.name === focused) select.focus()

    select.addEventListener('change', () => {
      const params = new URLSearchParams(location.search)
      for (const side of selects) params.set(side.name, side.value)
      // Each value says by itself whether it is a smallest version.
      params.delete('app')
      params.delete('try')
      // A smallest version has only one page, and most lessons have no table.
      const isOnTable = params.get('path')?.startsWith(TABLE_PAGE)
      if (isOnTable || select.value.endsWith('/minimal')) params.delete('path')
      sessionStorage.setItem(FOCUS_KEY, select.name)
      location.search = params.toString()
    })
  }
  window.addEventListener('pageshow', ({ persisted }) => persisted && form.reset())
}
