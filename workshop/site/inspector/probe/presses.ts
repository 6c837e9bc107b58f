import { clip } from '../values/preview'
import { rememberPassword } from '../values/secrets'
import type { Journal } from './journal'

const PRESSABLE = 'a[href], button, summary, [type=checkbox], [type=radio], [type=submit]'
const FIELD = `:is(input, textarea, select):not(${PRESSABLE})`

function nameOf(element: Element): string {
  const name =
    element.getAttribute('aria-label') ??
    element.getAttribute('placeholder') ??
    // `labels` searches the whole page, so it comes after the attributes.
    (element as HTMLInputElement).labels?.[0]?.textContent ??
    element.textContent
  return clip(name.trim(), 60)
}

/** What a person does. Each is the heading of what follows it in the timeline. */
export function watchPresses(journal: Journal) {
  let isInEnter = false

  function on<Type extends keyof WindowEventMap>(
    type: Type,
    selector: string,
    verbOf: (event: WindowEventMap[Type]) => string | false,
  ) {
    function listen(event: WindowEventMap[Type]) {
      const element = event.target instanceof Element && event.target.closest(selector)
      const verb = element && journal.isRecording && verbOf(event)
      if (!verb) return
      const label = `${verb} “${nameOf(element)}”`
      journal.note(() => [{ kind: 'press', label }])
    }
    window.addEventListener(type, listen, { capture: true })
  }

  // Enter in a field makes the browser click the form's button.
  on('click', PRESSABLE, ({ detail }) => !(isInEnter && detail === 0) && 'Pressed')
  on('dblclick', 'label', () => 'Double-clicked')
  on('input', FIELD, () => 'Typed in')
  on('keydown', FIELD, ({ key, isComposing }) => {
    isInEnter = key === 'Enter'
    setTimeout(() => (isInEnter = false))
    return !isComposing && ['Enter', 'Escape'].includes(key) && `Pressed ${key} in`
  })

  function notePassword({ target }: Event) {
    if (!(target instanceof HTMLInputElement) || target.type !== 'password') return
    rememberPassword(target.name, target.value)
  }
  window.addEventListener('input', notePassword, { capture: true })
}
