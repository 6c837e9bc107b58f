import { ContactStep } from '../../features/checkout/contact-step'

export default function CheckoutPage() {
  return <ContactStep />
}
