import ts from 'typescript'

const SCRIPT = /\.[cm]?[jt]sx?$/

/** Parses one file by itself. That is enough to tell which declaration each name refers to. */
function analyse(name, text) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
  const options = { noLib: true, noResolve: true, allowJs: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file }
  return { file, checker: ts.createProgram([name], options, host).getTypeChecker() }
}

const LOCAL = ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Type

function isLocal(symbol) {
  const [declaration] = symbol?.declarations ?? []
  if (!declaration || !(symbol.flags & LOCAL)) return false
  const flags = ts.getCombinedModifierFlags(declaration)
  return !(flags & ts.ModifierFlags.Export) || Boolean(flags & ts.ModifierFlags.Default)
}

/** What an imported name stands for, whatever the file calls it. */
function importedAs(declaration) {
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier.text
  if (!from) return undefined
  if (ts.isNamespaceImport(declaration)) return `${from}#*`
  if (ts.isImportClause(declaration)) return `${from}#default`
  return `${from}#${(declaration.propertyName ?? declaration.name).text}`
}

function scriptForm(name, text) {
  const { file, checker } = analyse(name, text)
  const locals = []

  function nameOf(identifier, symbol = checker.getSymbolAtLocation(identifier)) {
    const [declaration] = symbol?.declarations ?? []
    if (declaration && importedAs(declaration)) return importedAs(declaration)
    if (!isLocal(symbol)) return identifier.text
    if (!locals.includes(declaration)) locals.push(declaration)
    return `local ${locals.indexOf(declaration)}`
  }

  function formOf(node) {
    if (ts.isIdentifier(node)) return nameOf(node)
    if (ts.isParenthesizedExpression(node)) return formOf(node.expression)
    if (ts.isJsxText(node)) return node.text.trim().replace(/\s+/g, ' ')
    if (ts.isJsxExpression(node) && !node.expression) return ''
    // `{ count }` is written out, so that it equals `{ count: renamed }`.
    if (ts.isShorthandPropertyAssignment(node)) {
      const value = nameOf(node.name, checker.getShorthandAssignmentValueSymbol(node))
      return [ts.SyntaxKind.PropertyAssignment, node.name.text, value]
    }

    const parts = [node.kind, node.text, node.operator, node.isTypeOnly]
    if (ts.isVariableDeclarationList(node)) parts.push(node.flags & ts.NodeFlags.BlockScoped)
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      if (!node.propertyName && !node.dotDotDotToken) parts.push(node.name.text)
    }
    ts.forEachChild(node, (child) => void parts.push(formOf(child)))
    return parts.filter(Boolean)
  }

  const imports = file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const { name, namedBindings } = statement.importClause ?? {}
    const bindings = namedBindings?.elements ?? [namedBindings]
    const names = [name?.parent, ...bindings].filter(Boolean).map(importedAs)
    return names.length > 0 ? names : statement.moduleSpecifier.text
  })
  const body = file.statements.filter((statement) => !ts.isImportDeclaration(statement))
  return JSON.stringify([imports.sort(), body.map(formOf)])
}

/** Equal for two files that differ only in comments, formatting, import order or local names. */
export function normalForm(name, text) {
  if (SCRIPT.test(name)) return scriptForm(name, text)
  const json = name.endsWith('.json') ? ts.parseConfigFileTextToJson(name, text).config : undefined
  return json ? JSON.stringify(json) : text.replace(/\s+/g, ' ').trim()
}
