import { useRouter } from 'next/compat/router'
import Head from 'next/head'
import { favicon } from './favicon'

export function PageHead({ title }: { title: string }) {
  const titleTag = <title>{`${title} · State Workbook`}</title>

  // In the App Router, React moves a <title> into <head>. The Pages Router needs next/head.
  if (!useRouter()) return titleTag
  return (
    <Head>
      {titleTag}
      <link rel="icon" href={favicon} />
    </Head>
  )
}
