'use client'

import { useRouter } from 'next/navigation'
import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import { emailAddress, filled } from './rules'
import { useDraftForm } from './use-draft-form'

export function ContactStep() {
  const { register, handleSubmit, formState } = useDraftForm()
  const { errors } = formState
  const router = useRouter()

  return (
    <Page title="Contact">
      <form
        className="card stack"
        noValidate
        onSubmit={handleSubmit(() => router.push('/checkout/delivery'))}
      >
        <Field
          label="Name"
          autoComplete="name"
          problem={errors.name?.message}
          {...register('name', filled('Enter your name.'))}
        />
        <Field
          label="Email"
          type="email"
          autoComplete="email"
          problem={errors.email?.message}
          {...register('email', emailAddress)}
        />
        <div className="actions">
          <SubmitButton>Next</SubmitButton>
        </div>
      </form>
    </Page>
  )
}
