import { isBuiltin } from 'node:module'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import ts from 'typescript'
import workbook from '../../package.json'
import { listCode } from '../../workshop/catalogue/app-files'
import { appOf, hasMinimal } from '../../workshop/catalogue/lesson-apps'
import { makeProject } from '../../workshop/eject/project'
import { chosenLessons } from '../chosen-lessons'

const WORDS =
  /.*(workbook|workshop|lesson|inspector|\bexercise|storybook|-minimal|minimalConfig|ClientInject|ignoreBuildErrors).*/gi
const GENERAL = [
  'shared/ui/frame/page.tsx',
  'features/header/header-view.tsx',
  'shared/server/prisma.ts',
]
const CLIENT = 'shared/server/generated/'

/** Read in another way than the command reads them, so that the two do not share a mistake. */
function importsOf(file, text) {
  const quoted = (pattern) => [...text.matchAll(pattern)].map((match) => match[1])
  if (file.endsWith('.css')) return quoted(/(?:@import |url\()['"]?(\.[^'")]+)/g)
  if (!/\.(tsx?|mjs)$/.test(file)) return []
  return [
    ...ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
    ...quoted(/(?:new URL|require\.resolve)\('([^']+)'(?:\)|, import\.meta)/g),
  ].filter((name) => !isBuiltin(name) && name !== '/')
}

function readImports(files) {
  const [imported, packages, missing, outward] = [new Set(), new Set(), [], []]
  for (const [file, content] of files) {
    for (const name of importsOf(file, String(content))) {
      if (!/^(\.|@\/)/.test(name)) {
        packages.add(name.split('/', name.startsWith('@') ? 2 : 1).join('/'))
        continue
      }
      const base = name[0] === '@' ? name.slice(2) : path.posix.join(path.posix.dirname(file), name)
      const target = ['', '.ts', '.tsx', '/index.ts']
        .map((ending) => base + ending)
        .find((place) => files.has(place))
      if (file.startsWith('shared/') && !base.startsWith('shared/'))
        outward.push(`${file}: ${name}`)
      if (base.startsWith(CLIENT)) packages.add('@prisma/client')
      else if (target) imported.add(target)
      else missing.push(`${file}: ${name}`)
    }
  }
  return { imported, packages, missing, outward }
}

const apps = chosenLessons().flatMap((lesson) => [
  appOf(lesson),
  ...(hasMinimal(lesson) ? [appOf(lesson, { minimal: true })] : []),
])

for (const app of apps) {
  test(`${app.name} is whole, and holds nothing else`, async () => {
    const files = await makeProject(app, 'my-app')
    const names = [...files.keys()]
    const { imported, packages, missing, outward } = readImports(files)

    expect(names).toEqual(expect.arrayContaining([...listCode(app.dir), 'README.md', '.gitignore']))
    for (const file of ['.gitignore', '.dockerignore', '.vercelignore']) {
      expect(files.get(file).split('\n'), file).toEqual(expect.arrayContaining(['.data/', '.env*']))
    }
    expect(missing, 'Every import resolves').toEqual([])
    expect(outward, 'shared/ imports no feature').toEqual([])
    // Such a file would go with the demo, if it imported any of it.
    if (!app.minimal) expect(names).toEqual(expect.arrayContaining(GENERAL))
    if (!app.minimal && app.lesson.traits.includes('table')) {
      const kept = names.filter((file) => /^(shared|features\/todos)\/.*\btable\b/.test(file))
      expect(kept.sort(), 'Only what any table can use is outside features/table').toEqual(
        ['selection-parts.tsx', 'table-card.tsx', 'table.css', 'view-link.tsx'].map(
          (one) => `shared/ui/table/${one}`,
        ),
      )
    }
    const unused = names.filter((file) => /^(shared|scripts)\//.test(file) && !imported.has(file))
    const usesDatabase = packages.has('@prisma/client')
    expect(unused, 'Every file is imported').toEqual(usesDatabase ? ['scripts/serve.ts'] : [])
    expect(names.some((file) => file.startsWith('prisma/migrations/'))).toBe(usesDatabase)

    if (usesDatabase) {
      const named = (pattern, where) =>
        names
          .filter((file) => file.endsWith(where))
          .flatMap((file) => [...files.get(file).matchAll(pattern)].map(([, name]) => name))
      const models = named(/^model (\w+)/gm, '.prisma').sort()
      expect(named(/CREATE TABLE "(\w+)"/g, '.sql').sort()).toEqual(models)
      expect(models).toEqual(
        expect.arrayContaining(named(/(?:ON|TABLE|INTO|REFERENCES) "(\w+)"/g, '.sql')),
      )
      const queried = named(/\bprisma\.(\w+)\.\w+\(/g, '.ts').map(
        (name) => name[0].toUpperCase() + name.slice(1),
      )
      expect(models).toEqual(expect.arrayContaining(queried))
      expect(models.includes('User')).toBe(packages.has('better-auth'))
      const { traits } = app.lesson
      if (!app.minimal)
        expect(models.includes('Todo')).toBe(
          traits.includes('restApi') || traits.includes('serverActions'),
        )
    }

    const mentions = [...files].flatMap(([file, content]) =>
      file === 'package-lock.json' ? [] : (`${file}\n${content}`.match(WORDS) ?? []),
    )
    expect(mentions, 'Nothing refers to the workbook').toEqual([])

    const { dependencies, devDependencies, scripts } = JSON.parse(files.get('package.json'))
    const listed = { ...dependencies, ...devDependencies }
    const locked = JSON.parse(files.get('package-lock.json')).packages
    const peers = Object.keys(dependencies).flatMap((name) => {
      const { peerDependencies = {}, peerDependenciesMeta } = locked[`node_modules/${name}`]
      return Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta?.[peer]?.optional)
    })
    const tools = ['typescript', ...(scripts.start.includes('tsx') ? ['tsx'] : [])]
    const used = [...new Set([...packages, ...peers, ...tools])]
    const types = ['node', ...used]
      .map((name) => `@types/${name}`)
      .filter((name) => name in workbook.devDependencies)
    expect(Object.keys(listed).sort()).toEqual([...used, ...types].sort())

    expect(workbook.devDependencies).toMatchObject(listed)
  })
}
