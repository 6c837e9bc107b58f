import { redirect } from 'next/navigation'
import { Devices } from '../../../features/devices/devices'
import { currentUser } from '../../../server/session'

type Props = { searchParams: Promise<{ done?: unknown }> }

export const instant = false

export default async function DevicesPage({ searchParams }: Props) {
  if (!(await currentUser())) redirect('/sign-in?next=/account/devices')

  return <Devices done={(await searchParams).done !== undefined} />
}
