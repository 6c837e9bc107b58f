/* eslint-disable @next/next/no-head-element, @next/next/no-css-tags, @next/next/no-sync-scripts, @next/next/no-img-element -- the site is not a Next.js app */
import type { ReactNode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { findSource } from '../content/source-files'
import type { Context } from '../http/context'
import { reply, type Reply } from '../http/reply'
import { SearchForm } from './search-form'
import { Icon } from './icon'

type Section =
  | 'Lessons'
  | 'Exercises'
  | 'Compare'
  | 'By task'
  | 'Choose'
  | 'Guide'
  | 'Storybook'
  | 'Docs'
  | 'Search'

type Page = { title?: string; section?: Section; status?: number; body: ReactNode }

export function renderPage(context: Context, page: Page): Reply {
  const html = `<!doctype html>${renderToStaticMarkup(<Layout context={context} {...page} />)}`
  const { headers, ...rest } = reply('text/html; charset=utf-8', html, page.status)
  // A page starts servers, so no other site may load it in a frame.
  // The apps are on other ports, and a policy cannot name the host [::1], so it allows any.
  const policy = "default-src 'self'; connect-src http:; frame-src http:; frame-ancestors 'none'"
  return { ...rest, headers: { ...headers, 'content-security-policy': policy } }
}

function Layout({ context, title, section, body }: Page & { context: Context }) {
  const links: [Section, string, unknown][] = [
    ['Lessons', '/', true],
    ['Exercises', '/exercises', true],
    ['Compare', '/compare', context.lessons.length > 1],
    ['By task', '/tasks', true],
    ['Choose', '/choose', true],
    ['Guide', '/guide', findSource('WORKSHOP.md')],
    ['Storybook', '/docs/storybook', findSource('docs/storybook.md')],
    ['Docs', '/docs', findSource('docs')],
    ['Search', '/search', true],
  ]

  return (
    <html lang="en" data-theme={context.theme}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title ? `${title} · State Workbook` : 'State Workbook'}</title>
        <link rel="icon" href="/assets/icon.svg" />
        <link rel="stylesheet" href="/assets/site.css" />
        <script type="module" src="/assets/site.js" />
      </head>
      <body>
        <header className="site-header">
          <a className="skip-link" href="#content">
            Skip to content
          </a>
          <a className="brand" href="/">
            <img src="/assets/icon.svg" alt="" width={24} height={24} />
            <span>State Workbook</span>
          </a>
          <nav aria-label="Site">
            {links
              .filter(([, , exists]) => exists)
              .map(([name, href]) => (
                <a key={name} href={href} aria-current={name === section || undefined}>
                  {name}
                </a>
              ))}
          </nav>
          {section !== 'Search' && <SearchForm label="Search the workbook" placeholder="Search" />}
          <button type="button" className="icon-button" data-theme-toggle aria-label="Dark theme">
            <Icon name="theme" />
          </button>
        </header>
        <main id="content">{body}</main>
      </body>
    </html>
  )
}
