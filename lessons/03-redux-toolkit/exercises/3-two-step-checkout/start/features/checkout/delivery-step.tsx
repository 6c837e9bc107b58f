'use client'

import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'

export function DeliveryStep() {
  // TODO 3. Wire this form in the same way, and place the order.
  return (
    <Page title="Delivery">
      <form className="card stack" noValidate onSubmit={(event) => event.preventDefault()}>
        <Field label="Street" autoComplete="address-line1" />
        <Field label="City" autoComplete="address-level2" />
        <div className="actions">
          <SubmitButton>Place order</SubmitButton>
        </div>
      </form>
    </Page>
  )
}
