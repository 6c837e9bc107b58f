import type { Metric } from '../../bench/metrics'
import type { Lesson } from '../../catalogue/lessons'

export type Chart = {
  metric: Metric
  title: string
  note: string
  floor?: string
  /** A lesson that fails this test has no such figure, for the reason given. */
  needs?: [test: (lesson: Lesson) => boolean, reason: string]
  onHome?: boolean
}

const REMEMBERS: Chart['needs'] = [
  ({ capabilities }) => capabilities.survivesReload,
  'Stores nothing',
]
const HAS_SERVER: Chart['needs'] = [
  ({ capabilities }) => capabilities.storedOnServer,
  'No state on the server',
]
const HAS_TABLE: Chart['needs'] = [({ traits }) => traits.includes('table'), 'Has no table']

export const CHARTS: Chart[] = [
  {
    metric: 'lines',
    title: 'Lines of code',
    note: 'The lesson’s own, without blanks',
    onHome: true,
  },
  {
    metric: 'javascript',
    title: 'JavaScript',
    note: 'Compressed, on /todos',
    floor: 'empty',
    onHome: true,
  },
  {
    metric: 'clickToPaint@1000',
    title: 'Click to paint',
    note: 'One tick among 1,000 todos',
    onHome: true,
  },
  {
    metric: 'clickToPaint@100',
    title: 'Click to paint',
    note: 'One tick among 100 todos',
  },
  { metric: 'counterViews', title: 'Views rendered', note: 'One counter click' },
  { metric: 'cartViews', title: 'Views rendered', note: 'One add to the cart' },
  { metric: 'tickViews@1000', title: 'Views rendered', note: 'One tick among 1,000 todos' },
  { metric: 'tickRequests@1000', title: 'Requests', note: 'One tick among 1,000 todos' },
  { metric: 'counterBytes', title: 'Traffic', note: 'One counter click' },
  { metric: 'cartBytes', title: 'Traffic', note: 'One add to the cart' },
  { metric: 'tickBytes@1000', title: 'Traffic', note: 'One tick among 1,000 todos', onHome: true },
  {
    metric: 'returnCached',
    title: 'Until your own cart shows',
    note: 'Slow network, files in the cache',
    needs: REMEMBERS,
    onHome: true,
  },
  {
    metric: 'returnUncached',
    title: 'Until your own cart shows',
    note: 'Slow network, cache emptied',
    needs: REMEMBERS,
    onHome: true,
  },
  {
    metric: 'requestsPerSecond@100',
    title: 'Requests a second',
    note: '100 todos, as JSON or a page. Longer is better',
    needs: HAS_SERVER,
  },
  {
    metric: 'serverMemory',
    title: 'Server memory',
    note: 'Under that load',
    needs: HAS_SERVER,
  },
  {
    metric: 'tableJavascript',
    title: 'JavaScript',
    note: 'Compressed, on /table',
    needs: HAS_TABLE,
  },
  {
    metric: 'tableHtml@1000',
    title: 'First HTML',
    note: 'Compressed, /table with 1,000 todos',
    needs: HAS_TABLE,
  },
  {
    metric: 'tableNextSlow',
    title: 'Until the next page shows',
    note: 'The table, on a slow network',
    needs: HAS_TABLE,
  },
  {
    metric: 'tableBulkBytes@1000',
    title: 'Traffic',
    note: 'Marking 20 rows of the table done',
    needs: HAS_TABLE,
  },
  {
    metric: 'pagingTable',
    title: 'Requests a second',
    note: '/table with 1,000 todos. Longer is better',
    needs: HAS_TABLE,
  },
]
