import ts from 'typescript'

/** Lines of a file, counted from 0. `end` is the first line after them. */
export type LineRange = { start: number; end: number }

/**
 * The lines of a symbol, with the comment above it. In `Cart.onAdd=`, each name is looked for inside
 * the one before, and must be there exactly once.
 */
export function findSymbol(
  file: string,
  text: string,
  symbol: string,
): LineRange | { problem: string } {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)

  let node: ts.Node = source
  for (const name of symbol.split('.')) {
    const [match, ...others] = findNamed(node, name)
    if (!match) return { problem: `${file} has no ${symbol}.` }
    if (others.length > 0) return { problem: `${file} has more than one ${symbol}.` }
    node = match
  }

  const lineAt = (position: number) => source.getLineAndCharacterOfPosition(position).line
  const [comment] = ts.getLeadingCommentRanges(text, node.pos) ?? []
  return { start: lineAt(comment?.pos ?? node.getStart()), end: lineAt(node.end) + 1 }
}

function findNamed(scope: ts.Node, name: string): ts.Node[] {
  const found: ts.Node[] = []
  scope.forEachChild((child) => {
    found.push(...(namesOf(child).includes(name) ? [child] : findNamed(child, name)))
  })
  return found
}

function namesOf(node: ts.Node): string[] {
  if (ts.isFunctionDeclaration(node)) return node.name ? [node.name.text] : []
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.flatMap(({ name }) => boundNames(name))
  }
  if (ts.isPropertyAssignment(node) || ts.isMethodDeclaration(node)) return [node.name.getText()]
  if (ts.isCaseClause(node) && ts.isStringLiteral(node.expression)) return [node.expression.text]
  if (ts.isJsxAttribute(node)) return [`${node.name.getText()}=`]
  if (ts.isJsxElement(node)) return [`<${node.openingElement.tagName.getText()}>`]
  if (ts.isJsxSelfClosingElement(node)) return [`<${node.tagName.getText()}>`]
  if (ts.isCallExpression(node)) {
    const { expression } = node
    const callee = ts.isPropertyAccessExpression(expression) ? expression.name : expression
    return ts.isIdentifier(callee) ? [`${callee.text}()`] : []
  }
  return []
}

function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text]
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) ? boundNames(element.name) : [],
  )
}
