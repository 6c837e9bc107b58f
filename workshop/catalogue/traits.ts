/** How a lesson is built. A trait turns on the tests of that technique. */
export const TRAITS = [
  // Has a page for each product.
  'productPages',
  // Keeps state in local storage, in any format.
  'localStorage',
  // Keeps it there in redux-persist's format.
  'reduxPersist',
  // Keeps it there with Zustand's persist middleware.
  'zustandPersist',
  // Keeps the counter and cart in cookies.
  'stateCookies',
  // Its state survives a reload, but for the todos, which it leaves in memory.
  'todosInMemory',
  // Serves the REST API.
  'restApi',
  // The browser reads that API through a client cache.
  'apiCache',
  // The server fills that cache before it sends the page.
  'prefetchedQueries',
  // Takes a change back when its write fails.
  'rollsBack',
  // Writes through Server Actions.
  'serverActions',
  // The server caches what all visitors share.
  'serverCache',
  // Lets a visitor sign up and sign in.
  'accounts',
  // Holds a stream open, on which the server announces changes.
  'eventStream',
  // Keeps a queue of writes in the browser, and opens through a service worker.
  'offlineQueue',
  // Has the page /table, which searches, pages, selects and edits the todos.
  'table',
] as const

export type Trait = (typeof TRAITS)[number]
