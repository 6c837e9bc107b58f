import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../../workshop/system/paths'
import { lessonJson, makeWorkbook } from '../../workshop/support/workbook'

export const NEXT_CONFIG = `module.exports = { agentRules: false, turbopack: { root: ${JSON.stringify(ROOT)} } }\n`

export const samplePage = (heading) => `import Head from 'next/head'

export default function Page() {
  return (
    <main>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <h1>${heading}</h1>
    </main>
  )
}
`

const README = `# First

See [the page](pages/index.js), [the next lesson](../02-second/README.md#steps),
[the guide](../../WORKSHOP.md), [a manual](../../docs/manual.md), [a rule](../../shared/rule.ts),
[the site](http://localhost:3000/compare?a=01&b=02), [a missing lesson](../77-gone/README.md) and [a script](javascript:alert(1)).

## The \`Page\`, in full

<!-- A note to authors. -->

<img src="x" onerror="alert(1)">

\`\`\`tsx title="pages/index.js"
export default function Page() {
\`\`\`

\`\`\`text
state --> <view>
\`\`\`
`

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>'

export const SAMPLE_LESSONS = ['01-first', '02-second', '03-third', '04-fourth', '10-anything']

/**
 * A workbook of tiny lessons that tests may edit and break. It lies inside the real one, because
 * Turbopack follows a link to node_modules only within its root.
 */
export function makeSampleWorkbook(folder, lessons = SAMPLE_LESSONS) {
  fs.rmSync(folder, { recursive: true, force: true })
  const lessonFiles = lessons.flatMap((name, index) => [
    [
      `lessons/${name}/lesson.json`,
      lessonJson({ title: name.slice(3), router: 'pages', follows: lessons[index - 1] ?? null }),
    ],
    [`lessons/${name}/README.md`, `# ${name}\n`],
    [`lessons/${name}/next.config.js`, NEXT_CONFIG],
    [`lessons/${name}/pages/index.js`, samplePage(`App ${name}`)],
  ])

  makeWorkbook(folder, {
    ...Object.fromEntries(lessonFiles),
    // As Notepad saves it.
    [`lessons/${lessons[0]}/README.md`]: `\uFEFF${README.replaceAll('\n', '\r\n')}`,
    'WORKSHOP.md': '# The guide\n\n## One\n\n| | Two |\n| - | - |\n| a | b |\n\n## One\n',
    'docs/manual.md': '# A manual\n\n![A picture](images/a%20picture.svg)\n',
    'docs/images/a picture.svg': PICTURE,
    'shared/rule.ts': 'export const LIMIT = 99\n',
    'private/notes.txt': 'the secret',
    '.env': '# the secret\n',
    [`lessons/${lessons[0]}/.env.local`]: '# the secret\n',
  })
  fs.symlinkSync(path.join(folder, 'private'), path.join(folder, 'docs', 'linked'), 'junction')
  return folder
}
