'use client'

import { useRouter } from 'next/navigation'
import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import { announce } from '@shared/ui/messages'
import { useAppDispatch } from '../../store/hooks'
import { emptyDraft, orderPlaced, type Draft } from './checkout-slice'
import { filled, hasContact } from './rules'
import { useDraftForm } from './use-draft-form'

export function DeliveryStep() {
  const { register, handleSubmit, reset, formState } = useDraftForm()
  const { errors } = formState
  const dispatch = useAppDispatch()
  const router = useRouter()

  function placeOrder(draft: Draft) {
    // This step has an address of its own, so the first may have been skipped.
    if (!hasContact(draft)) {
      announce('Fill in your name and email address first.')
      return router.push('/checkout')
    }
    dispatch(orderPlaced())
    reset(emptyDraft)
    announce(`Thank you, ${draft.name.trim()}.`, 'confirmation')
  }

  return (
    <Page title="Delivery">
      <form className="card stack" noValidate onSubmit={handleSubmit(placeOrder)}>
        <Field
          label="Street"
          autoComplete="address-line1"
          problem={errors.street?.message}
          {...register('street', filled('Enter your street.'))}
        />
        <Field
          label="City"
          autoComplete="address-level2"
          problem={errors.city?.message}
          {...register('city', filled('Enter your city.'))}
        />
        <div className="actions">
          <SubmitButton>Place order</SubmitButton>
        </div>
      </form>
    </Page>
  )
}
