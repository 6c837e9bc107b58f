'use client'

import { useActionState } from 'react'
import { useKeepingInput } from '../../workarounds/lost-form'
import { signOutElsewhere } from './devices-actions'
import { DevicesView } from './devices-view'

export function Devices({ done }: { done: boolean }) {
  const [failure, action, pending] = useActionState(useKeepingInput(signOutElsewhere), null)

  return <DevicesView done={done} action={action} failure={failure} pending={pending} />
}
