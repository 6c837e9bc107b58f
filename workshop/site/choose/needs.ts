import type { Capability, Lesson } from '../../catalogue/lessons'
import { listParam } from '../http/list-param'
import { type Task, TASKS } from '../tasks/tasks'

export const QUESTIONS = {
  lasts: 'How long must it last?',
  seen: 'Who has to see it?',
  arrives: 'How must the page arrive?',
  size: 'How much of it is there?',
}

type Wording = {
  /** Its name in the address. */
  slug: string
  question: keyof typeof QUESTIONS
  label: string
  example: string
  /** The task whose code shows how the need is met. */
  task: Task['slug']
  /** Whether the page /table meets it, whatever the lesson's counter and cart can do. */
  inTable?: true
}

type Key = Capability | 'table'

/** Each capability, and the trait `table`, as something that state may need, in the form's order. */
const WORDINGS: Record<Key, Wording> = {
  survivesReload: {
    slug: 'reload',
    question: 'lasts',
    label: 'Survives a reload',
    example: 'A draft, or a cart',
    task: 'survive-a-reload',
  },
  storedOnServer: {
    slug: 'server',
    question: 'lasts',
    label: 'Is stored on the server',
    example: 'Anything that your own code must read later',
    task: 'add-to-cart',
  },
  storesOfflineChanges: {
    slug: 'offline',
    question: 'lasts',
    label: 'Saves offline changes later',
    example: 'Notes typed in a tunnel',
    task: 'show-before-saved',
  },
  linkCarriesState: {
    slug: 'link',
    question: 'seen',
    label: 'Travels in a link',
    example: 'A filter, or a search',
    task: 'keep-a-filter-in-the-url',
    inTable: true,
  },
  followsOtherTabs: {
    slug: 'tabs',
    question: 'seen',
    label: 'Updates other open tabs',
    example: 'A cart, with a tab for each product',
    task: 'set-up',
  },
  followsPerson: {
    slug: 'devices',
    question: 'seen',
    label: 'Is there on other devices',
    example: 'After the person signs in',
    task: 'set-up',
  },
  followsOtherDevices: {
    slug: 'live',
    question: 'seen',
    label: 'Updates other devices live',
    example: 'A list that is open on a phone and a laptop',
    task: 'set-up',
  },
  stateInHtml: {
    slug: 'first-html',
    question: 'arrives',
    label: 'Is in the first HTML',
    example: 'A count in the header that must not flash',
    task: 'survive-a-reload',
  },
  worksWithoutJavaScript: {
    slug: 'no-javascript',
    question: 'arrives',
    label: 'Works without JavaScript',
    example: 'A form that posts before JavaScript has loaded',
    task: 'add-to-cart',
  },
  catalogueInHtml: {
    slug: 'shared-data',
    question: 'arrives',
    label: 'Has shared data in the HTML',
    example: 'Products that a search engine should read',
    task: 'load-data',
  },
  frameWhileSlow: {
    slug: 'slow-database',
    question: 'arrives',
    label: 'Shows while the database is slow',
    example: 'The page’s frame first, and the data after it',
    task: 'load-data',
  },
  table: {
    slug: 'long-list',
    question: 'size',
    label: 'Is a long list, searched or paged',
    example: 'A table of orders',
    task: 'search-and-page',
    inTable: true,
  },
}

export type Need = Wording & { key: Key }

export const NEEDS: Need[] = Object.entries(WORDINGS).map(([key, wording]) => ({
  ...wording,
  key: key as Key,
}))

/** The capability by which a lesson meets a need, if it has one. */
export function capabilityFor(lesson: Lesson, { key }: Need): Capability | undefined {
  return key !== 'table' && lesson.capabilities[key] ? key : undefined
}

export function meets(lesson: Lesson, need: Need): boolean {
  return Boolean(capabilityFor(lesson, need) ?? (need.inTable && lesson.traits.includes('table')))
}

/** The form goes from common needs to particular ones, so the last says most about the code. */
export function taskFor(needs: Need[]): Task | undefined {
  return TASKS.find(({ slug }) => slug === needs.at(-1)?.task)
}

/** The address may name a need by its slug, or by its capability or trait in lesson.json. */
export function readNeeds(url: URL): { needs: Need[]; unknown: string[] } {
  const bare = (name: string) => name.toLowerCase().replace(/[_-]/g, '')
  const names = (need: Need, typed: string) => [need.slug, need.key].map(bare).includes(bare(typed))
  const typed = listParam(url, 'needs')
  return {
    needs: NEEDS.filter((need) => typed.some((one) => names(need, one))),
    unknown: typed.filter((one) => !NEEDS.some((need) => names(need, one))),
  }
}

export function chooseHref(needs: Need[]): string {
  return needs.length > 0 ? `/choose?needs=${needs.map(({ slug }) => slug).join(',')}` : '/choose'
}
