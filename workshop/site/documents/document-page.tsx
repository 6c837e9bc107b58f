import { renderPage } from '../components/layout'
import { Prose } from '../components/prose'
import { sourceHref } from '../content/links'
import { renderMarkdown, titleOf } from '../components/markdown'
import { findSource, listSources, type Source } from '../content/source-files'
import type { Context } from '../http/context'
import { HttpError, redirect } from '../http/reply'

const SECTIONS: Record<string, 'Guide' | 'Storybook'> = {
  'WORKSHOP.md': 'Guide',
  'docs/storybook.md': 'Storybook',
}

export function guidePage(context: Context) {
  return documentPage(context, findDocument('WORKSHOP.md'))
}

export function docsPage(context: Context) {
  if (context.rest) return documentPage(context, findDocument(`docs/${context.rest}.md`))

  const [first] = listDocs()
  if (!first) throw new HttpError(404, 'This workbook has no pages under docs/.')
  return redirect(sourceHref(first.name, context.lessons))
}

export async function documentPage(context: Context, source: Source) {
  const {
    title = source.name,
    titleId,
    html,
    headings,
  } = await renderMarkdown(source, context.lessons)
  const groups = { Workshop: [findSource('WORKSHOP.md') ?? []].flat(), Reference: listDocs() }
  const outline = headings.filter(({ depth }) => depth <= 3)

  const body = (
    <div className="document">
      <nav className="side-nav" aria-label="Documents">
        {Object.entries(groups)
          .filter(([, documents]) => documents.length > 0)
          .map(([group, documents]) => (
            <div key={group}>
              <p>{group}</p>
              {documents.map((document) => (
                <a
                  key={document.name}
                  href={sourceHref(document.name, context.lessons)}
                  aria-current={document.name === source.name ? 'page' : undefined}
                >
                  {titleOf(document)}
                </a>
              ))}
            </div>
          ))}
      </nav>
      <article>
        <h1 id={titleId}>{title}</h1>
        <Prose html={html} />
      </article>
      {outline.length > 1 && (
        <nav className="side-nav outline" aria-label="On this page">
          <p>On this page</p>
          {outline.map(({ id, depth, html }) => (
            <a
              key={id}
              href={`#${id}`}
              data-depth={depth}
              dangerouslySetInnerHTML={{ __html: html }}
            />
          ))}
        </nav>
      )}
    </div>
  )
  const section = SECTIONS[source.name] ?? 'Docs'
  return renderPage(context, { title, section, body })
}

function findDocument(name: string): Source {
  const source = findSource(name.replace(/(\.md)+$/, '.md'))
  if (!source || source.isFolder) throw new HttpError(404, `The workbook has no ${name}.`)
  return source
}

function listDocs(): Source[] {
  const folder = findSource('docs')
  return folder ? listSources(folder).filter(({ name }) => name.endsWith('.md')) : []
}
