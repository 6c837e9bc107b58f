'use client'

import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'

export function ContactStep() {
  // TODO 1. Make a slice for the draft.
  // TODO 2. Give this form to `useForm`, keep the draft up to date, and go on when it is valid.
  return (
    <Page title="Contact">
      <form className="card stack" noValidate onSubmit={(event) => event.preventDefault()}>
        <Field label="Name" autoComplete="name" />
        <Field label="Email" type="email" autoComplete="email" />
        <div className="actions">
          <SubmitButton>Next</SubmitButton>
        </div>
      </form>
    </Page>
  )
}
