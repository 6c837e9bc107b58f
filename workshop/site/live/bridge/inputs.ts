import type { Input } from '../protocol'
import { describeControl, isTextField } from './controls'

const CLICKABLE =
  'a[href], button, summary, input[type=checkbox], input[type=radio], input[type=submit]'

/** Repeated input must not be reported, or it would echo between the apps. */
let repeating = false

/** Reports what a person does. */
export function watchInputs(page: Document, onInput: (input: Input) => void): void {
  let inEnter = false

  function on<Type extends keyof DocumentEventMap>(
    type: Type,
    selector: string,
    listener: (element: HTMLElement, event: DocumentEventMap[Type]) => void,
  ) {
    const handle = (event: DocumentEventMap[Type]) => {
      const element = (event.target as Element).closest?.<HTMLElement>(selector)
      // A password manager fills a field by script. A click by script is the app's own.
      if (element && !repeating && (event.isTrusted || type === 'input')) listener(element, event)
    }
    page.addEventListener(type, handle, { capture: true })
  }

  on('click', CLICKABLE, (element, { ctrlKey, metaKey, shiftKey, detail }) => {
    const opensTab = element.localName === 'a' && (ctrlKey || metaKey || shiftKey)
    // Enter in a field makes the browser click the form's button. The other app does so itself.
    if (opensTab || (inEnter && detail === 0)) return
    onInput({ type: 'click', control: describeControl(element) })
  })
  on('dblclick', 'label, li', (element, { target }) => {
    if ((target as Element).closest(`${CLICKABLE}, input`)) return
    onInput({ type: 'dblclick', control: describeControl(element) })
  })
  on('input', '*', (element, { data = null }) => {
    if (!isTextField(element)) return
    onInput({ type: 'type', control: describeControl(element), value: element.value, data })
  })
  on('keydown', '*', (element, { key, isComposing }) => {
    inEnter = key === 'Enter' && isTextField(element)
    if (!isTextField(element) || isComposing || !['Enter', 'Escape'].includes(key)) return
    onInput({ type: 'key', control: describeControl(element), key })
  })
  on('keyup', '*', () => (inEnter = false))
  on('focusout', '*', (element) => {
    if (isTextField(element)) onInput({ type: 'leave', control: describeControl(element) })
  })
}

export function repeatInput(input: Input, element: HTMLElement): void {
  repeating = true
  try {
    dispatch(input, element)
  } finally {
    repeating = false
  }
}

function dispatch(input: Input, element: HTMLElement): void {
  const options = { bubbles: true, cancelable: true }

  switch (input.type) {
    case 'click':
      return element.click()
    case 'dblclick':
      return void element.dispatchEvent(new MouseEvent('dblclick', options))
    case 'leave':
      return void element.dispatchEvent(new FocusEvent('focusout', options))
    case 'type':
      // React wraps the element's `value` setter and ignores a change made through it, so use the prototype's.
      Reflect.set(Object.getPrototypeOf(element), 'value', input.value, element)
      element.dispatchEvent(new InputEvent('input', { ...options, data: input.data }))
      return void element.dispatchEvent(new Event('change', options))
    case 'key': {
      const unhandled = element.dispatchEvent(
        new KeyboardEvent('keydown', { ...options, key: input.key }),
      )
      if (unhandled && input.key === 'Enter') submitAsEnterDoes(element as HTMLInputElement)
    }
  }
}

function submitAsEnterDoes({ form, localName }: HTMLInputElement) {
  if (!form || localName !== 'input') return
  const button = [...form.elements].find(
    (control) => (control as HTMLButtonElement).type === 'submit',
  )
  if (button) (button as HTMLButtonElement).click()
  else form.requestSubmit()
}

export function describeInput({ type, control, ...input }: Input): string {
  const verb = 'key' in input ? `Pressed ${input.key} in` : VERBS[type]
  return `${verb} “${control.name}”`
}

const VERBS = {
  click: 'Pressed',
  dblclick: 'Double-clicked',
  type: 'Typed in',
  key: '',
  leave: 'Left',
}
