import { queryShown } from '../../../contract/probes/hidden-page'
import { nameOf } from '../../apps/framed/name-of'
import type { Control } from '../protocol'

// The app's elements belong to another window, so `instanceof` does not work on them.

export function describeControl(element: HTMLElement): Control {
  const [tag, name] = [element.localName, nameOf(element)]
  return { tag, name, nth: namesakes(element.ownerDocument, tag, name).indexOf(element) }
}

export function findControl(page: Document, { tag, name, nth }: Control): HTMLElement | undefined {
  return namesakes(page, tag, name)[nth]
}

export function isTextField(element: HTMLElement): element is HTMLInputElement {
  return element.matches(
    'textarea, select, input:not([type=checkbox], [type=radio], [type=submit], [type=button])',
  )
}

function namesakes(page: Document, tag: string, name: string): HTMLElement[] {
  return queryShown(page, `${tag}:not([type=hidden])`).filter((element) => nameOf(element) === name)
}
