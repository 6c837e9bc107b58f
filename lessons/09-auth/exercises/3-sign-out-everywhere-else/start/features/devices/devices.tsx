'use client'

import { DevicesView } from './devices-view'

export function Devices({ done }: { done: boolean }) {
  // TODO 2. Write the Server Action, in a file beside this one.
  // TODO 3. Give the view its `action`, `failure` and `pending`, and set `done` after a success.
  return <DevicesView done={done} />
}
