'use client'

import Link from 'next/link'
import { useReducer } from 'react'
import { MIN_PASSWORD_LENGTH } from '../../domain/accounts'
import { Field } from '../controls/field'
import { PostForm } from '../controls/post-form'
import { SubmitButton } from '../controls/submit-button'
import { Page } from '../frame/page'
import { useLinkTo } from '../hooks/use-link-to'
import { useOnHide } from '../hooks/use-on-hide'
import { clearMessage } from '../messages'
import type { PostProps } from '../types'

const wording = {
  'sign-in': { title: 'Sign in', other: 'sign-up', ask: 'New here?', link: 'Create an account' },
  'sign-up': {
    title: 'Sign up',
    other: 'sign-in',
    ask: 'Been here before?',
    link: 'Use your account',
  },
}

type Props = PostProps & {
  mode: keyof typeof wording
  /** Where to go afterwards. */
  next: string
  pending?: boolean
}

export function CredentialsView({ mode, next, pending, action, failure }: Props) {
  const { title, other, ask, link } = wording[mode]
  const linkTo = useLinkTo()
  const isNew = mode === 'sign-up'

  // Next.js keeps a hidden page's fields, and Back would bring a typed password back.
  const [visit, startNextVisit] = useReducer((visits: number) => visits + 1, 1)
  useOnHide(startNextVisit)

  return (
    <Page title={title} failure={failure}>
      <p className="lead">What you did as a guest joins your account, and overwrites nothing.</p>
      <PostForm key={visit} className="card stack" action={action} onSubmit={clearMessage}>
        <input type="hidden" name="next" value={next} />
        <Field
          label="Email"
          name="email"
          inputMode="email"
          autoComplete="email"
          autoCapitalize="none"
          spellCheck={false}
          defaultValue={failure?.typed?.email}
          problem={failure?.fields?.email}
        />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete={isNew ? 'new-password' : 'current-password'}
          hint={isNew ? `At least ${MIN_PASSWORD_LENGTH} characters.` : undefined}
          problem={failure?.fields?.password}
        />
        <div className="actions">
          <SubmitButton pending={pending}>{title}</SubmitButton>
          <span className="muted">
            {ask} <Link {...linkTo(`/${other}?${new URLSearchParams({ next })}`)}>{link}</Link>
          </span>
        </div>
      </PostForm>
    </Page>
  )
}
