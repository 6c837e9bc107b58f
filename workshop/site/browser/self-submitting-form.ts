import { all, one } from './dom'

/**
 * Applies a GET form at each change, in place, so that the focus and the scroll position stay.
 * The elements marked `data-follows-form` get their content from the page that the form leads to.
 */
export function enableSelfSubmit(form: HTMLFormElement): void {
  let latest = 0
  one('button', form).hidden = true

  async function apply() {
    const request = ++latest
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)])
    try {
      const response = await fetch(`${form.action}?${new URLSearchParams(fields)}`)
      const page = new DOMParser().parseFromString(await response.text(), 'text/html')
      if (request !== latest) return

      for (const part of all('[data-follows-form]')) {
        part.replaceChildren(...one(`#${part.id}`, page).childNodes)
      }
      history.replaceState(null, '', response.url)
    } catch {
      // The site has stopped, or answered with an error page. A page load shows which.
      if (request === latest) form.submit()
    }
  }

  form.addEventListener('change', apply)
  // A box may have been ticked before this script arrived.
  const boxes = all<HTMLInputElement>('input', form)
  if (boxes.some((box) => box.checked !== box.defaultChecked)) void apply()
}
