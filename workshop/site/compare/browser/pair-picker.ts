import { all } from '../../browser/dom'

const FOCUS_KEY = 'focused-picker'

/** Choosing a lesson goes straight to that comparison, and keeps the rest of the view. */
export function enablePairPicker(form: HTMLFormElement): void {
  const focused = sessionStorage.getItem(FOCUS_KEY)
  sessionStorage.removeItem(FOCUS_KEY)

  for (const select of all<HTMLSelectElement>('select', form)) {
    // Arrow keys change a closed list on some systems, so the next page hands the focus back.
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
