type TaskEntry = {
  slug: string
  title: string
  /** The job, as the app has it. */
  summary: string
  /** The numbers of the lessons to show when the address names none. */
  featured: number[]
  /** A job that goes beyond the common app. A tasks.json may leave it out. */
  optional?: true
}

/** The jobs that a lesson's tasks.json describes. */
export const TASKS = [
  {
    slug: 'set-up',
    title: 'Set up',
    summary: 'What has to be in place before any component can use the state.',
    featured: [1, 3, 8, 12],
  },
  {
    slug: 'read-a-value',
    title: 'Read a value',
    summary: 'Get the count into the component that shows it.',
    featured: [1, 3, 8, 12],
  },
  {
    slug: 'derive-a-total',
    title: 'Derive a total',
    summary: 'Work out the number of units in the cart for the header, without storing it.',
    featured: [1, 3, 8, 10],
  },
  {
    slug: 'add-to-cart',
    title: 'Add to the cart',
    summary: 'Put a product in the cart, or raise its quantity if it is there already.',
    featured: [1, 3, 8, 12],
  },
  {
    slug: 'load-data',
    title: 'Load data',
    summary: 'Bring the catalogue of products from the database to the page.',
    featured: [1, 3, 8, 12],
  },
  {
    slug: 'survive-a-reload',
    title: 'Survive a reload',
    summary: 'Have the same cart after the page is loaded again.',
    featured: [1, 6, 8, 10],
  },
  {
    slug: 'show-before-saved',
    title: 'Show a change before it is saved',
    summary: 'Update the cart at once, while the write is still on its way to the server.',
    featured: [7, 8, 12],
  },
  {
    slug: 'undo-a-failed-write',
    title: 'Undo a failed write',
    summary: 'Take back a change that was not stored, and say why.',
    featured: [7, 8, 12],
  },
  {
    slug: 'keep-a-filter-in-the-url',
    title: 'Keep a filter in the URL',
    summary: 'Put the list’s filter in the query string, where Back, a reload and a link find it.',
    featured: [1, 11, 16, 17],
    optional: true,
  },
  {
    slug: 'search-and-page',
    title: 'Search and page',
    summary: 'Fetch one page of a long list, with a debounced search and no blank while it loads.',
    featured: [16, 17],
    optional: true,
  },
  {
    slug: 'edit-in-a-form',
    title: 'Edit in a form',
    summary: 'Hold a todo’s fields while they are typed, show each error at its field, and save.',
    featured: [3, 16, 17],
    optional: true,
  },
  {
    slug: 'reset-on-sign-out',
    title: 'Reset on sign-out',
    summary: 'Leave nothing of one person’s state for the next person at the same browser.',
    featured: [3, 9, 12, 14],
    optional: true,
  },
] as const satisfies TaskEntry[]

export type Task = (typeof TASKS)[number]

/** Takes a task's slug or its title, in any letter case and with any separator. */
export function findTask(typed: string): Task | undefined {
  const bare = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '')
  return TASKS.find(({ slug, title }) => [slug, title].map(bare).includes(bare(typed)))
}
