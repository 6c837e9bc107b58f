import { nameOf } from './name-of'

export type Person = ReturnType<typeof watchPerson>

const CONTROLS = 'a, button, input, select, textarea'

/** Tells what an app does to load a page from what it does because someone has used that page. */
export function watchPerson() {
  const listeners: (() => void)[] = []
  let pathname = location.pathname

  const person = {
    /** Whether anything was pressed or typed since the app came to this page. */
    hasActed: false,
    lastUsed: undefined as string | undefined,
    /** `listener` runs before the app hears of the input. */
    onInput: (listener: () => void) => void listeners.push(listener),
    notePage() {
      if (pathname !== location.pathname) person.hasActed = false
      pathname = location.pathname
    },
  }

  function note({ target }: Event) {
    const control = target instanceof Element ? target.closest<HTMLElement>(CONTROLS) : null
    person.hasActed = true
    person.lastUsed = control ? nameOf(control) : undefined
    for (const listener of listeners) listener()
  }
  for (const type of ['click', 'input', 'keydown']) window.addEventListener(type, note, true)
  return person
}
