import { all, one } from '../dom/helpers'
import { updatePage } from '../dom/update-page'

/** Applies a GET form at each change, in place, so that the focus and the scroll position stay. */
export function enableSelfSubmit(form: HTMLFormElement): void {
  one('button', form).hidden = true

  async function apply() {
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)])
    const shown = await updatePage({ href: `${form.action}?${new URLSearchParams(fields)}` })
    if (shown) history.replaceState(null, '', shown)
    // A page load shows what went wrong.
    else form.submit()
  }

  form.addEventListener('change', apply)
  // A box may have been ticked before this script arrived.
  const boxes = all<HTMLInputElement>('input', form)
  if (boxes.some((box) => box.checked !== box.defaultChecked)) void apply()
}
