import { test } from '../../../workshop/contract/api'
import { expect } from '../../../workshop/contract/fixtures'
import { needs } from '../../../workshop/contract/tags'

test(
  'a bad bulk request names its cause, and changes no row',
  needs('table', 'restApi'),
  async ({ api, strangersApi }) => {
    await api('POST', 'table/samples', {})
    const before = (await api('GET', 'table?filter=active')).data
    const ids = before.rows.map((row) => row.id)
    const cases = [
      ['PATCH', 'table', { ids: [] }, 'at least one'],
      ['PATCH', 'table', { ids: [ids[0], '7'] }, 'UUID'],
      ['PATCH', 'table', { ids: [...ids, crypto.randomUUID()] }, '20'],
      ['PATCH', 'table', { ids, done: false }, 'not a known field'],
      ['DELETE', 'table', undefined, 'ids'],
      ['DELETE', `table?ids=${ids[0]},7`, undefined, 'UUID'],
    ]
    for (const [method, path, body, cause] of cases) {
      const { status, error } = await api(method, path, body)
      expect
        .soft([status, error?.message], `${method} ${path}`)
        .toEqual([400, expect.stringContaining(cause)])
    }
    await strangersApi('DELETE', `table?ids=${ids}`)
    await strangersApi('PATCH', 'table', { ids })

    expect((await api('GET', 'table?filter=active')).data).toEqual(before)
  },
)
