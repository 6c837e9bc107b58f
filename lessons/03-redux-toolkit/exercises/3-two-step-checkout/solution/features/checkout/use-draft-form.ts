import { useEffect } from 'react'
import { useForm } from 'react-hook-form'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { draftChanged, selectDraft } from './checkout-slice'

/** A form that starts from the draft, and keeps the draft up to date. */
export function useDraftForm() {
  const form = useForm({ defaultValues: useAppSelector(selectDraft) })
  const dispatch = useAppDispatch()
  const { subscribe } = form

  // On every change, because Back leaves a step without submitting it.
  useEffect(
    () =>
      subscribe({
        formState: { values: true },
        // A copy: the store freezes what it is given, and the form goes on changing its own object.
        callback: ({ values }) => dispatch(draftChanged({ ...values })),
      }),
    [subscribe, dispatch],
  )

  return form
}
