import { Devices } from '../../../features/devices/devices'

export const instant = false

export default async function DevicesPage() {
  // TODO 1. The proxy redirects guests, but a private page also checks for itself.
  return <Devices done={false} />
}
