import type { Entry, Holder, Place } from '../protocol'

export const PLACE_NAMES: Record<Holder, string> = {
  screen: 'Screen',
  form: 'Form',
  component: 'Component',
  store: 'Store',
  cache: 'Cache',
  address: 'Address',
  storage: 'Storage',
  cookie: 'Cookie',
  database: 'Database',
}

/** Who else can see what a place holds. */
export const PLACE_REACH: Record<Place, string> = {
  form: 'this tab',
  component: 'this tab',
  store: 'this tab',
  cache: 'this tab',
  address: 'this link',
  storage: 'this browser',
  cookie: 'each request',
  database: 'the server',
}

const KIND_NAMES: Partial<Record<Entry['kind'], string>> = {
  action: 'Action',
  request: 'Request',
  control: 'Network',
  sql: 'SQL',
  answer: 'Answer',
  stream: 'Stream',
  render: 'Render',
}

export const tagOf = ({ kind, place }: Entry) => (place ? PLACE_NAMES[place] : KIND_NAMES[kind])
