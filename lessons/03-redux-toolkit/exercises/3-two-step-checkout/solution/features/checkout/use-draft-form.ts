import { useEffect } from 'react'
import { useForm } from 'react-hook-form'
import { useStore } from 'react-redux'
import type { RootState } from '../../store/root-reducer'
import { draftChanged, selectDraft } from './checkout-slice'

/** A form that starts each visit from the draft, and keeps the draft up to date. */
export function useDraftForm() {
  const store = useStore<RootState>()
  const form = useForm({ defaultValues: selectDraft(store.getState()) })
  const { reset, subscribe } = form

  useEffect(() => {
    // Next.js keeps a hidden step with its old values, and runs this effect again on return.
    reset(selectDraft(store.getState()))

    // On every change, because Back leaves a step without submitting it.
    return subscribe({
      formState: { values: true },
      // A copy: the store freezes what it is given, and the form goes on changing its own object.
      callback: ({ values }) => store.dispatch(draftChanged({ ...values })),
    })
  }, [reset, subscribe, store])

  return form
}
