import path from 'node:path'
import type { Token as MarkdownToken } from 'marked'
import { renderToStaticMarkup } from 'react-dom/server'
import { readText } from '../../catalogue/app-files'
import type { Lesson } from '../../catalogue/lessons'
import { CodeBlock } from './code'
import { diagramFigure } from './diagram'
import { createIds } from '../content/heading-ids'
import { highlight } from '../content/highlight'
import { rewriteLink, sourceHref } from '../content/links'
import { findSource, type Source } from '../content/source-files'

export type Heading = { id: string; depth: number; html: string }

/** A document's first-level heading is kept apart, for the page to place. */
export type Markdown = { title?: string; titleId?: string; html: string; headings: Heading[] }

/** HTML in a document is escaped, except for these tags without attributes. */
const ALLOWED_TAG = /&lt;(\/?(?:br|details|summary|kbd|sub|sup)) ?\/?&gt;/gi

export async function renderMarkdown(
  source: Source,
  lessons: Lesson[],
  text = readText(source.file) ?? '',
): Promise<Markdown> {
  const { Marked, Renderer } = await import('marked')
  const rewrite = (href: string) => rewriteLink(href, source.name, lessons)
  const markdown: Markdown = { html: '', headings: [] }
  const codeBlocks = new Map<MarkdownToken, string>()
  const nextId = createIds()
  let lastHeading: string | undefined

  const marked = new Marked({
    async: true,
    async walkTokens(token) {
      if (token.type === 'heading') lastHeading = token.text
      if (token.type !== 'code') return
      const info: string = token.lang ?? ''
      const language = info.split(/\s/)[0]?.toLowerCase() ?? ''
      if (language === 'mermaid') {
        codeBlocks.set(token, renderToStaticMarkup(await diagramFigure(token.text, lastHeading)))
        return
      }
      const title = /title="([^"]+)"/.exec(info)?.[1]
      const file = title && quotedFile(title, source)
      const href = file && sourceHref(file, lessons)
      const lines = await highlight(token.text, language)
      codeBlocks.set(token, renderToStaticMarkup(<CodeBlock {...{ title, file, href, lines }} />))
    },
    renderer: {
      code: (token) => codeBlocks.get(token) ?? '',
      html: ({ text }) => escape(text.replace(/<!--.*?-->/gs, '')).replace(ALLOWED_TAG, '<$1>'),
      checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
      heading({ tokens, depth }) {
        const plain = this.parser.parseInline(tokens, this.parser.textRenderer)
        const id = nextId(plain)
        if (depth === 1 && markdown.title === undefined) {
          Object.assign(markdown, { title: plain, titleId: id })
          return ''
        }
        const html = this.parser.parseInline(tokens)
        markdown.headings.push({ id, depth, html: html.replace(/<\/?a\b[^>]*>/g, '') })
        const linked = html.includes('<a ') ? html : `<a href="#${id}">${html}</a>`
        return `<h${depth} id="${id}">${linked}</h${depth}>\n`
      },
      link({ href, tokens }) {
        const [target, html] = [rewrite(href), this.parser.parseInline(tokens)]
        return target ? `<a href="${escape(target)}">${html}</a>` : html
      },
      image({ href, text }) {
        // The site needs no network, so a remote image is replaced by its alt text.
        const src = rewrite(href)
        if (!src?.startsWith('/images/')) return escape(text)
        return `<img src="${escape(src)}" alt="${escape(text)}" loading="lazy">`
      },
      table(token) {
        const table = Renderer.prototype.table.call(this, token)
        const named = table.replace(/<th( [^>]*)?><\/th>/g, '<td></td>')
        return `<div class="table-scroll" tabindex="0">${named}</div>`
      },
    },
  })

  markdown.html = await marked.parse(text)
  return markdown
}

/** The file that a code block's title names, beside the document or else from the root. */
function quotedFile(title: string, document: Source): string | undefined {
  return [path.posix.dirname(document.name), '.']
    .map((folder) => findSource(path.posix.join(folder, title)))
    .find((source) => source && !source.isFolder)?.name
}

/** A document's title, without the cost of rendering it. */
export function titleOf({ file }: Source): string {
  const heading = /^# +(.+)$/m.exec(readText(file) ?? '')?.[1]
  return heading?.replaceAll('`', '').trim() ?? path.basename(file, '.md')
}

function escape(text: string): string {
  return renderToStaticMarkup(text)
}
