import type { Measure } from '../run'
import { clicks } from './clicks'
import { code } from './code'
import { inspector } from './inspector'
import { javascript } from './javascript'
import { packages } from './packages'
import { paging } from './paging'
import { paint } from './paint'
import { returning } from './returning'
import { server } from './server'
import { startup } from './startup'
import { streams } from './streams'
import { table } from './table'
import { worker } from './worker'

/** In the order in which they run. */
export const MEASURES: [name: string, Measure][] = Object.entries({
  code,
  javascript,
  packages,
  clicks,
  worker,
  paint,
  streams,
  returning,
  server,
  table,
  paging,
  startup,
  inspector,
})
