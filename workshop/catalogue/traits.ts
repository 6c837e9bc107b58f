/** How a lesson is built. A trait turns on the tests of that technique. */
export const TRAITS = [
  // Has a page for each product.
  'productPages',
  // Keeps state in local storage, in any format.
  'localStorage',
  // Keeps it there in redux-persist's format.
  'reduxPersist',
  // Keeps the counter and cart in cookies.
  'stateCookies',
  // Serves the REST API.
  'restApi',
  // The browser reads that API through a client cache.
  'apiCache',
  // Takes a change back when its write fails.
  'rollsBack',
  // Writes through Server Actions.
  'serverActions',
  // Lets a visitor sign up and sign in.
  'accounts',
] as const

export type Trait = (typeof TRAITS)[number]
