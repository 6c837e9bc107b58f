import { all } from '../../browser/dom'

const FOCUS_KEY = 'focused-picker'

/** Choosing a lesson goes straight to that comparison, and keeps the rest of the view. */
export function enablePairPicker(form: HTMLFormElement): void {
  const focused = sessionStorage.getItem(FOCUS_KEY)
  sessionStorage.removeItem(FOCUS_KEY)

  for (const select of all<HTMLSelectElement>('select', form)) {
    // On some systems each arrow key changes the value and loads a page, so restore the focus.
    if (select.name === focused) select.focus()

    select.addEventListener('change', () => {
      const params = new URLSearchParams(location.search)
      params.set(select.name, select.value)
      params.delete('try')
      sessionStorage.setItem(FOCUS_KEY, select.name)
      location.search = params.toString()
    })
  }
  window.addEventListener('pageshow', ({ persisted }) => persisted && form.reset())
}
