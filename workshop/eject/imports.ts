import { statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import ts from 'typescript'

export const SCRIPT = /\.[cm]?[jt]sx?$/

export const ENDINGS = [
  '',
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.json',
  '/index.ts',
  '/index.tsx',
  '/index.js',
]

const isRelative = (specifier: string) => /^\.\.?(\/|$)/.test(specifier)

/** The string by which this node names a module or a file, if it names one. */
function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal
  if (ts.isCallExpression(node) && /^(import|require(\.resolve)?)$/.test(node.expression.getText()))
    return node.arguments[0]
  // As in `new URL('./worker.ts', import.meta.url)`, which the bundler follows.
  if (ts.isNewExpression(node) && node.arguments?.[1]?.getText() === 'import.meta.url')
    return node.arguments[0]
}

function inScript(file: string, text: string): string[] {
  const found: string[] = []
  function visit(node: ts.Node) {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))
  return found
}

function inStyleSheet(text: string): string[] {
  const references = text
    .replace(/\/\*[^]*?\*\//g, '')
    .matchAll(/(?:@import\s+|url\(\s*)(["'])(.*?)\1|url\(\s*([^"'\s)]+)/g)
  return [...references].flatMap(([, , quoted, bare]) => {
    const address = quoted ?? bare ?? ''
    if (/^([a-z]+:|[/#])/i.test(address)) return []
    const file = address.replace(/[?#].*/, '')
    // In url(), a bare name is a file beside the style sheet.
    return isRelative(file) || file.startsWith('@') ? file : `./${file}`
  })
}

/** Every module, style sheet and picture that a file refers to, as it is written there. */
export function listImports(file: string, text: string): string[] {
  if (SCRIPT.test(file)) return inScript(file, text).filter((name) => !isBuiltin(name))
  return file.endsWith('.css') ? inStyleSheet(text) : []
}

/** The package that an import names. Undefined if it names a file. */
export function packageOf(specifier: string): string | undefined {
  if (isRelative(specifier) || specifier.startsWith('@shared/')) return undefined
  return /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0]
}

/** The file that `from` imports, where `@shared/` is the `shared` folder of `root`. */
export function resolveImport(specifier: string, from: string, root: string): string | undefined {
  const base = isRelative(specifier)
    ? path.resolve(path.dirname(from), specifier)
    : path.join(root, specifier.slice(1))
  return ENDINGS.map((ending) => path.normalize(base + ending)).find(isFile)
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}
