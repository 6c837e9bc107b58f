import { ancestorsOf, descendantsOf } from '../../catalogue/graph'
import { CAPABILITIES, type Capability, type Lesson } from '../../catalogue/lessons'
import type { Trait } from '../../catalogue/traits'
import type { Step } from '../live/protocol'
import { FIRST_PAGE, TABLE_PAGE, type LiveSettings } from '../live/settings'
import type { Comparison, Pair } from './address'

type Experiment = {
  question: string
  steps: string
  /** What a lesson with the capability does, and what one without it does. */
  yes: string
  no: string
  live?: Partial<LiveSettings>
  /** What “Show me” does. */
  script?: Step[]
  /** Where several lessons have the capability, one with this trait shows it best. */
  trait?: Trait
}

/** How to see each capability, the quickest to see first. */
export const EXPERIMENTS: Record<Capability, Experiment> = {
  survivesReload: {
    question: 'Does it survive a reload?',
    steps: 'Press Add, then Reload both.',
    yes: 'keeps its count.',
    no: 'forgets, and is back at 0.',
    script: ['Add', 'reload'],
  },
  stateInHtml: {
    question: 'Does it flash?',
    steps: 'On a slow network, press Add, then Reload both. Watch the count.',
    yes: 'is right from the first paint.',
    no: 'arrives without your count.',
    live: { slow: true },
    script: ['Add', 'reload'],
  },
  worksWithoutJavaScript: {
    question: 'Does it need scripts?',
    steps: 'With JavaScript off, press Add.',
    yes: 'posts a form, and counts.',
    no: 'does not count.',
    live: { scripts: false },
    script: ['Add'],
  },
  catalogueInHtml: {
    question: 'Is the data in the HTML?',
    steps: "With JavaScript off you see only the server's HTML. Look for the products.",
    yes: 'has them all.',
    no: 'has none of them.',
    live: { scripts: false, path: '/cart' },
  },
  storedOnServer: {
    question: 'Does the server store it?',
    steps: 'Press Add and read the requests under each app. Then try Fail the next write.',
    yes: 'sends the change to its server.',
    no: 'sends no write.',
    script: ['Add'],
  },
  followsOtherTabs: {
    question: 'Do tabs stay in step?',
    steps: 'With Second tab on, press Add in the first tab, and watch the second.',
    yes: 'has followed in its second tab.',
    no: 'has not changed there.',
    live: { second: 'tab' },
    script: ['Add'],
  },
  followsPerson: {
    question: 'Does it follow a person?',
    steps:
      'Press Add, and sign up where you can. Then switch on Second browser, and sign in there.',
    yes: 'shows your count there.',
    no: 'has no way to know you.',
  },
  linkCarriesState: {
    question: 'Can you send it as a link?',
    steps: 'Press Add, then switch on Second browser. It opens the address that the app is at.',
    yes: 'shows your count there.',
    no: 'starts at 0 there.',
    script: ['Add', 'second browser'],
  },
  frameWhileSlow: {
    question: 'Does the page wait for the database?',
    steps: 'With Slow database on, open the cart. Watch which app shows something first.',
    yes: 'shows its header and heading at once, and fills in the rest.',
    no: 'shows nothing of the page until the database has answered.',
    live: { path: '/cart', slowDatabase: true },
    script: ['open'],
    trait: 'serverCache',
  },
  followsOtherDevices: {
    question: 'Does another device follow?',
    steps: 'With Second device on, press Add in the first frame, and only watch the second.',
    yes: 'has followed on its second device.',
    no: 'has not changed there.',
    live: { second: 'device' },
    script: ['Add'],
  },
  storesOfflineChanges: {
    question: 'Does it work offline?',
    steps: 'Switch on Offline and press Add. Then switch Offline off, and read the requests.',
    yes: 'keeps the change waiting, and sends it once the network is back.',
    no: 'never sends the change.',
    script: ['offline', 'Add', 'online'],
  },
}

/** Only lessons with the table can show this, so it is no capability. Those with `apiCache` say yes. */
export const TABLE_EXPERIMENT: Experiment = {
  question: 'Does a page of rows come back at once?',
  steps:
    'On a slow network, add the sample todos. Press Next page, then Previous page, and read the requests.',
  yes: 'shows the rows at once, from its cache.',
  no: 'dims the old rows, and waits for the server each time.',
  live: { path: TABLE_PAGE, slow: true },
  script: [{ ifShown: 'Add sample todos' }, { link: 'Next page' }, { link: 'Previous page' }],
}

export const hasTable = ({ traits }: Lesson) => traits.includes('table')
export const haveTables = ({ a, b }: Pair) => hasTable(a) && hasTable(b)

function isCapability(key: string): key is Capability {
  return CAPABILITIES.some((capability) => capability.key === key)
}

/**
 * The pair that best shows a lesson's yes or no. A yes is paired with the nearest lesson before it
 * that lacks the capability, and a no with the nearest lesson after it that has it.
 */
export function contrastWith(lesson: Lesson, key: Capability, lessons: Lesson[]): Pair | undefined {
  const able = lesson.capabilities[key]
  const [before, after] = [ancestorsOf(lesson, lessons), descendantsOf(lesson, lessons)]
  const elsewhere = before.flatMap((ancestor) => descendantsOf(ancestor, lessons))
  const nearestFirst = [...(able ? [before, after] : [after, before]), elsewhere, lessons]
    .flat()
    .filter(({ folder }) => folder !== lesson.folder)

  const other =
    nearestFirst.find(({ capabilities }) => capabilities[key] !== able) ?? nearestFirst[0]
  if (!other) return undefined
  const isEarlier =
    before.includes(other) || (!after.includes(other) && other.number < lesson.number)
  return isEarlier ? { a: other, b: lesson } : { a: lesson, b: other }
}

/** Each experiment that the lessons can show, with the pair where its capability first appears. */
export function listExperiments(lessons: Lesson[]): { key: Capability; pair: Pair }[] {
  return Object.keys(EXPERIMENTS)
    .filter(isCapability)
    .flatMap((key) => {
      const { trait } = EXPERIMENTS[key]
      const able = lessons.filter(({ capabilities }) => capabilities[key])
      const first = able.find(({ traits }) => trait && traits.includes(trait)) ?? able[0]
      const pair = first && contrastWith(first, key, lessons)
      return pair ? { key, pair } : []
    })
}

export function showcase(key: Capability, pair: Pair): Comparison {
  // Such a pair would start on the table, and the steps are written for the counter.
  const path = haveTables(pair) ? FIRST_PAGE : undefined
  return { ...pair, view: 'live', experiment: key, live: { path, ...EXPERIMENTS[key].live } }
}
