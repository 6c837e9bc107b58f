import { readFileSync } from 'node:fs'
import path from 'node:path'
import { readText } from '../../catalogue/app-files'
import { CodeBlock } from '../components/code'
import { renderPage } from '../components/layout'
import { highlight, languageOf } from '../content/highlight'
import { encodePath, IMAGE_TYPES, sourceHref } from '../content/links'
import { findSource, listSources, type Source } from '../content/source-files'
import type { Context } from '../http/context'
import { OpenInEditor } from '../components/open-in-editor'
import { HttpError, reply, type Reply } from '../http/reply'
import { documentPage } from './document-page'

/** Any file or folder that a document links to. */
export async function sourcePage(context: Context) {
  const source = findSource(context.rest)
  if (!source) throw new HttpError(404, `The workbook's source has no ${context.rest}.`)
  if (!source.isFolder && source.name.endsWith('.md')) return documentPage(context, source)

  const parts = source.name.split('/')
  const body = (
    <div className="source-page">
      <h1>
        {parts.slice(0, -1).map((part, index) => (
          <span key={index}>
            <a href={`/source/${encodePath(parts.slice(0, index + 1).join('/'))}`}>{part}</a> /{' '}
          </span>
        ))}
        {source.isFolder ? (
          parts.at(-1)
        ) : (
          <OpenInEditor file={source.name}>{parts.at(-1)}</OpenInEditor>
        )}
      </h1>
      {source.isFolder ? listing(context, source) : await contents(source)}
    </div>
  )
  return renderPage(context, { title: source.name, body })
}

export function image({ rest }: Context): Reply {
  const source = findSource(rest)
  const type = IMAGE_TYPES.get(path.extname(rest).toLowerCase())
  if (!source || source.isFolder || !type) throw new HttpError(404, `There is no image at ${rest}.`)

  // An SVG opened by itself could otherwise run scripts as the site.
  const policy = { 'content-security-policy': 'sandbox' }
  const file = reply(type, readFileSync(source.file))
  return { ...file, headers: { ...file.headers, ...policy } }
}

function listing({ lessons }: Context, folder: Source) {
  return (
    <ul className="listing">
      {listSources(folder).map(({ name, isFolder }) => (
        <li key={name}>
          <a href={sourceHref(name, lessons)}>
            {path.posix.basename(name) + (isFolder ? '/' : '')}
          </a>
        </li>
      ))}
    </ul>
  )
}

async function contents({ file }: Source) {
  const text = readText(file)
  if (text === undefined) return <p className="empty">This file is not text.</p>
  return <CodeBlock numbered lines={await highlight(text, languageOf(file))} />
}
