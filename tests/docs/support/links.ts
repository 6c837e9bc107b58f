import { unescape } from 'node:querystring'
import { findTokens, resolveFrom } from './markdown'

function relativeLinks(text) {
  const inHtml = (html) => [...html.matchAll(/\b(?:href|src)="([^"]*)"/g)].map((match) => match[1])

  return findTokens(text, 'link', 'image', 'html')
    .flatMap((token) => (token.type === 'html' ? inHtml(token.text) : token.href))
    .filter((href) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(href))
}

function plainText(token) {
  return token.tokens?.map(plainText).join('') ?? token.text
}

/** The ids that a git host gives to headings. A repeated one gets -1, -2 and so on. */
function anchors(text) {
  const ids = findTokens(text, 'heading').map((heading) =>
    plainText(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
  return ids.map((id, index) => {
    const earlier = ids.slice(0, index).filter((other) => other === id).length
    return earlier === 0 ? id : `${id}-${earlier}`
  })
}

function hasAnchor(project, name, anchor) {
  if (!project.hasFile(name)) return false
  if (name.endsWith('.md')) return anchors(project.read(name)).includes(anchor)

  const lastLine = Number(/^(?:L\d+-)?L(\d+)$/.exec(anchor)?.[1])
  return lastLine <= project.read(name).trimEnd().split('\n').length
}

export function linkProblems(project, document) {
  return relativeLinks(project.read(document)).flatMap((href) => {
    const [target, anchor] = href.split('#').map((part) => unescape(part))
    const name = target ? resolveFrom(document, target) : document

    if (project.isLeftOut(name)) return []
    if (!project.hasFile(name) && !project.hasFolder(name)) {
      return `${document} links to ${href}, but there is no ${name}.`
    }
    if (anchor && !hasAnchor(project, name, anchor)) {
      return `${document} links to ${href}, but ${name} has no #${anchor}.`
    }
    return []
  })
}
