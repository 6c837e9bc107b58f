import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../../workshop/system/paths'
import { expect, test } from '../../../workshop/contract/fixtures'
import { needs, tags, whereDiffers } from '../../../workshop/contract/tags'

/** Splits a command as a shell would, so that the test needs none. */
const wordsOf = (command) => command.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ''))

test(
  'the curl examples of docs/api.md give the answers shown',
  tags(needs('restApi'), whereDiffers('app/api')),
  ({ server }, testInfo) => {
    const manual = readFileSync(path.join(ROOT, 'docs', 'api.md'), 'utf8')
    const examples = [...manual.matchAll(/^\$ curl (.+)\r?\n(.+)/gm)]
    expect(examples.length).toBeGreaterThan(0)
    mkdirSync(testInfo.outputDir, { recursive: true })

    for (const [, command, shown] of examples) {
      const args = wordsOf(command.replace('localhost:3007', server.url))
      const answer = execFileSync('curl', ['-sS', '--noproxy', '*', ...args], {
        cwd: testInfo.outputDir,
        encoding: 'utf8',
      })
      const expected = JSON.parse(shown, (_key, value) =>
        value === '…' ? expect.any(String) : value,
      )
      expect(JSON.parse(answer), command).toEqual(expected)
    }
  },
)
