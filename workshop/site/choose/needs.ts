import type { Capability } from '../../catalogue/lessons'
import { listParam } from '../http/list-param'

export const QUESTIONS = {
  lasts: 'How long must it last?',
  seen: 'Who has to see it?',
  arrives: 'How must the page arrive?',
}

type Wording = {
  /** Its name in the address. */
  slug: string
  question: keyof typeof QUESTIONS
  label: string
  example: string
}

/** Each capability as something that a piece of state may need, in the order of the form. */
const WORDINGS: Record<Capability, Wording> = {
  survivesReload: {
    slug: 'reload',
    question: 'lasts',
    label: 'Survives a reload',
    example: 'A draft, or a cart',
  },
  storedOnServer: {
    slug: 'server',
    question: 'lasts',
    label: 'Is stored on the server',
    example: 'Anything that your own code must read later',
  },
  storesOfflineChanges: {
    slug: 'offline',
    question: 'lasts',
    label: 'Saves offline changes later',
    example: 'Notes typed in a tunnel',
  },
  linkCarriesState: {
    slug: 'link',
    question: 'seen',
    label: 'Travels in a link',
    example: 'A filter, or a search',
  },
  followsOtherTabs: {
    slug: 'tabs',
    question: 'seen',
    label: 'Updates other open tabs',
    example: 'A cart, with a tab for each product',
  },
  followsPerson: {
    slug: 'devices',
    question: 'seen',
    label: 'Is there on other devices',
    example: 'After the person signs in',
  },
  followsOtherDevices: {
    slug: 'live',
    question: 'seen',
    label: 'Updates other devices live',
    example: 'A list that is open on a phone and a laptop',
  },
  stateInHtml: {
    slug: 'first-html',
    question: 'arrives',
    label: 'Is in the first HTML',
    example: 'A count in the header that must not flash',
  },
  worksWithoutJavaScript: {
    slug: 'no-javascript',
    question: 'arrives',
    label: 'Works without JavaScript',
    example: 'A form that posts before scripts have loaded',
  },
  catalogueInHtml: {
    slug: 'shared-data',
    question: 'arrives',
    label: 'Has shared data in the HTML',
    example: 'Products that a search engine should read',
  },
  frameWhileSlow: {
    slug: 'slow-database',
    question: 'arrives',
    label: 'Shows while the database is slow',
    example: 'The page’s frame first, and the data after it',
  },
}

export type Need = Wording & { key: Capability }

export const NEEDS: Need[] = Object.entries(WORDINGS).map(([key, wording]) => ({
  ...wording,
  key: key as Capability,
}))

/** The address may name a need by its slug, or by its capability in lesson.json. */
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
