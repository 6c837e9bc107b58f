import { unsavedFormPage } from './unsaved-form-page'

/** The response to a form of an earlier build. */
export function appUpdatedPage(form: FormData) {
  return unsavedFormPage(form, {
    status: 409,
    title: 'The app was updated',
    message: 'Nothing was saved: the app was updated after your page loaded.',
  })
}
