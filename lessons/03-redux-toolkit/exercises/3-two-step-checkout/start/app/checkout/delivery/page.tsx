import { DeliveryStep } from '../../../features/checkout/delivery-step'

export default function DeliveryPage() {
  return <DeliveryStep />
}
