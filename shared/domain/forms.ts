/** Next.js's limit for a Server Action. If you set `serverActions.bodySizeLimit`, change this too. */
export const MAX_FORM_MB = 1
export const FORM_TOO_LARGE = `Nothing was saved: the form holds more than ${MAX_FORM_MB} MB. Shorten its longest text.`

/** A form's text fields, as typed. For a field with several values, use `form.getAll`. */
export function typedInto(form: FormData): Record<string, string> {
  return Object.fromEntries(
    [...form].flatMap(([name, value]) =>
      // React's own fields begin with a dollar sign. A browser posts each line break as CR LF.
      typeof value === 'string' && !name.startsWith('$')
        ? [[name, value.replaceAll('\r\n', '\n')]]
        : [],
    ),
  )
}
