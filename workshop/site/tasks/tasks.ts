type TaskEntry = {
  slug: string
  title: string
  /** The job, as the app has it. */
  summary: string
  /** The numbers of the lessons to show when the address names none. */
  featured: number[]
}

/** The jobs that every lesson's tasks.json describes. */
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
] as const satisfies TaskEntry[]

export type Task = (typeof TASKS)[number]

/** Takes a task's slug or its title, in any letter case and with any separator. */
export function findTask(typed: string): Task | undefined {
  const bare = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '')
  return TASKS.find(({ slug, title }) => [slug, title].map(bare).includes(bare(typed)))
}
