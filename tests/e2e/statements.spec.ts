import { expect, test } from '../../workshop/contract/fixtures'
import { startSqlLog } from '../../workshop/contract/probes/sql-log'
import { needs, once, tags } from '../../workshop/contract/tags'

test(
  'toggling a todo is one UPDATE, and at most six statements with the new page',
  tags(once, needs('serverActions')),
  async ({ app, startInstance }) => {
    const log = await startSqlLog(process.env.TEST_DATABASE_URL)
    try {
      await app.open(`${(await startInstance({ databaseUrl: log.url })).url}/todos`)
      await app.todos.add('Buy milk')
      await app.saved()

      log.take()
      await app.todos.toggle('Buy milk').check()
      await expect(app.header.last()).toHaveText('0')
      await app.saved()
      const verbs = log.take().map(({ text }) => text.split(' ')[0])
      expect(verbs.filter((verb) => verb !== 'SELECT')).toEqual(['UPDATE'])
      expect(verbs.length).toBeLessThanOrEqual(6)
    } finally {
      await log.close()
    }
  },
)
