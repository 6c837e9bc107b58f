import { useFormStatus } from 'react-dom'
import { SubmitButton } from '@shared/ui/controls/submit-button'

// `useFormStatus` reports on the form above it, so it needs a component inside that form.
export function SaveButton() {
  const { pending } = useFormStatus()

  return <SubmitButton pending={pending}>Save</SubmitButton>
}
