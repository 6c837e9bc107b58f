import { useRouter } from 'next/compat/router'
import Head from 'next/head'
import { favicon } from './favicon'

export function PageHead({ title }: { title: string }) {
  const titleTag = <title>{`${title} · State Workbook`}</title>

  // React lifts a title into <head> by itself. The Pages Router manages <head> and must be told.
  if (!useRouter()) return titleTag
  return (
    <Head>
      {titleTag}
      <link rel="icon" href={favicon} />
    </Head>
  )
}
