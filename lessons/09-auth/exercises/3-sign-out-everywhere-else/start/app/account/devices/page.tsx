import { Devices } from '../../../features/devices/devices'

export const instant = false

export default async function DevicesPage() {
  // TODO 1. Send a guest to sign in, and back here afterwards.
  return <Devices done={false} />
}
