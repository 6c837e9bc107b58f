import path from 'node:path'
import type { Lesson } from '../../catalogue/lessons'
import { ROOT } from '../../system/paths'
import type { Measure } from '../run'
import { sum } from '../statistics'
import { makeMappedCopy } from '../support/mapped-copy'
import { kilobytes, type Script, scriptsOf } from '../support/scripts'
import { splitByOrigin, UNMAPPED } from '../support/source-map'
import { asSubject, dirsOf, EMPTY_APP } from '../support/subjects'

const MAP_COMMENT = /\s*\/\/# sourceMappingURL=(\S+)\s*$/

const copies = (lessons: Lesson[]) =>
  Promise.all(
    [EMPTY_APP, ...lessons.map(asSubject)].map(async ({ name, dir }) => ({
      name,
      dir: await makeMappedCopy(path.resolve(ROOT, dir)),
    })),
  )

/** Divides a file's gzipped size among its origins, in proportion to each one's own gzipped size. */
async function weighOrigins({ url, text }: Script): Promise<[origin: string, size: number][]> {
  const mapName = MAP_COMMENT.exec(text)?.[1]
  const bundle = text.replace(MAP_COMMENT, '')
  if (!mapName) return [[UNMAPPED, kilobytes(bundle)]]

  const map = await (await fetch(new URL(mapName, url))).json()
  const parts = [...splitByOrigin(bundle, map)].map(([origin, part]) => ({
    origin,
    size: kilobytes(part),
  }))
  const scale = kilobytes(bundle) / sum(parts.map(({ size }) => size))
  return parts.map(({ origin, size }) => [origin, size * scale])
}

export const packages: Measure = {
  summary: 'those scripts by package',
  ownPrefix: 'package:',
  apps: async (lessons) => dirsOf(await copies(lessons)),
  async run(bench) {
    await bench.twoAtOnce(await copies(bench.lessons), async ({ name, dir }) => {
      bench.progress(name)
      const app = await bench.serve(dir)
      const totals: Record<`package:${string}`, number> = {}
      for (const script of await scriptsOf(bench, app.url, { prefetch: false })) {
        for (const [origin, size] of await weighOrigins(script)) {
          totals[`package:${origin}`] = (totals[`package:${origin}`] ?? 0) + size
        }
      }
      bench.record(name, totals)
      await app.stop()
    })
  },
}
