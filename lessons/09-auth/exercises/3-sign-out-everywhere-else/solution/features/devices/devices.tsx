'use client'

import { useFormAction } from '../../hooks/use-form-action'
import { signOutElsewhere } from './devices-actions'
import { DevicesView } from './devices-view'

export function Devices({ done }: { done: boolean }) {
  const [failure, action, pending] = useFormAction(signOutElsewhere)

  return <DevicesView done={done} action={action} failure={failure} pending={pending} />
}
