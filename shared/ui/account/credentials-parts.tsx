import Link from 'next/link'
import { MIN_PASSWORD_LENGTH } from '../../domain/accounts'
import type { FieldProblems } from '../../domain/refusal'
import { Field } from '../controls/field'
import { useLinkTo } from '../hooks/use-link-to'

export type Mode = 'sign-in' | 'sign-up'

export const TITLES = { 'sign-in': 'Sign in', 'sign-up': 'Sign up' }

type Props = { mode: Mode; email?: string; problems?: FieldProblems }

/** The fields `email` and `password`, for a form that signs in or up. */
export function CredentialsInputs({ mode, email, problems }: Props) {
  const isNew = mode === 'sign-up'

  return (
    <>
      <Field
        label="Email"
        name="email"
        inputMode="email"
        autoComplete="email"
        autoCapitalize="none"
        spellCheck={false}
        defaultValue={email}
        problem={problems?.email}
      />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete={isNew ? 'new-password' : 'current-password'}
        hint={isNew ? `At least ${MIN_PASSWORD_LENGTH} characters.` : undefined}
        problem={problems?.password}
      />
    </>
  )
}

const OTHER = {
  'sign-in': { path: '/sign-up', question: 'New here?', label: 'Create an account' },
  'sign-up': { path: '/sign-in', question: 'Been here before?', label: 'Use your account' },
}

/** From signing in to signing up, or back. `next` is where to go afterwards. */
export function OtherModeLink({ mode, next }: { mode: Mode; next: string }) {
  const { path, question, label } = OTHER[mode]
  const linkTo = useLinkTo()

  return (
    <span className="muted">
      {question} <Link {...linkTo(`${path}?${new URLSearchParams({ next })}`)}>{label}</Link>
    </span>
  )
}
