import { test as base } from '../../../workshop/contract/fixtures'
import { storeTable } from '../../../workshop/contract/table'

/** Every test starts as a guest with 65 todos. */
export const test = base.extend({
  owner: [
    async ({ app, lesson, sql }, provide) => provide(await storeTable(app, { lesson, sql })),
    { auto: true },
  ],
  table: ({ app }, provide) => provide(app.table),
  /** Changes one of the guest's todos behind the page's back, as another tab would. */
  update: ({ owner, sql }, provide) =>
    provide((title, assignments) =>
      sql(`UPDATE "Todo" SET ${assignments} WHERE "ownerId" = $1 AND title = $2`, [owner, title]),
    ),
})
