// Does what a person does after deleting a folder: deletes each line that the editor underlines.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const isListItem = (node) =>
  ts.isStatement(node) ||
  ts.isJsxAttributeLike(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isTypeElement(node) ||
  ts.isBindingElement(node) ||
  ts.isImportSpecifier(node) ||
  ts.isArrayLiteralExpression(node.parent) ||
  ts.isJsxElement(node.parent)

/** The smallest part around `position` that can go whole. Of a JSX element, that is one tag. */
function rangeAt(source, position) {
  let node = source
  const childAt = (child) => child.getStart() <= position && position < child.end && child
  for (let child; (child = ts.forEachChild(node, childAt));) node = child
  while (!isListItem(node)) node = node.parent
  return [node.getFullStart(), node.end + (source.text[node.end] === ',' ? 1 : 0)]
}

function languageService(folder, files) {
  const { config } = ts.readConfigFile(path.join(folder, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      ...options,
      noUnusedLocals: true,
      noUncheckedSideEffectImports: false,
    }),
    getScriptFileNames: () => files,
    getScriptVersion: (file) => (files.includes(file) ? ts.sys.readFile(file) : ''),
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
}

export function deleteWhatIsBroken(folder, names) {
  const files = names.map((name) => path.join(folder, name))
  for (const file of files.filter((name) => name.endsWith('.css'))) {
    const ifItExists = (line, to) => (fs.existsSync(path.join(file, '..', to)) ? line : '')
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace(/^@import '(.*)';\n/gm, ifItExists),
    )
  }

  const scripts = files.filter((name) => !name.endsWith('.css'))
  const service = languageService(folder, scripts)
  // Each round deletes something, so the loop ends.
  for (let isChanged = true; isChanged;) {
    const errors = scripts.map((file) => service.getSemanticDiagnostics(file))
    isChanged = errors.flat().length > 0
    for (const inFile of errors.filter(({ length }) => length > 0)) {
      const { file } = inFile[0]
      const ranges = inFile.map(({ start }) => rangeAt(file, start))
      const isKept = (_, at) => !ranges.some(([from, to]) => from <= at && at < to)
      fs.writeFileSync(file.fileName, file.text.split('').filter(isKept).join(''))
    }
  }
}
