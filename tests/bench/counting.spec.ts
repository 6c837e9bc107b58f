import { expect, test } from '@playwright/test'
import pg from 'pg'
import { originOf } from '../../workshop/bench/support/source-map'
import { startSqlLog } from '../../workshop/contract/probes/sql-log'
import { openTestDatabase } from '../../workshop/runtime/database'

test('every statement sent to PostgreSQL is recorded once, with its values', async () => {
  const database = process.env.TEST_DATABASE_URL ? undefined : await openTestDatabase()
  const log = await startSqlLog(database?.url ?? process.env.TEST_DATABASE_URL)
  const client = new pg.Client(log.url)
  // The long value arrives in several chunks.
  const statements = [
    { text: 'BEGIN', values: [] },
    { text: 'SELECT $1::text, $2::text, $3::text', values: ['é', null, 'x'.repeat(200_000)] },
    { text: 'COMMIT', values: [] },
  ]

  try {
    await client.connect()
    for (const { text, values } of statements) await client.query(text, values)
    expect(log.take()).toEqual(statements)

    const named = { name: 'once', text: 'SELECT $1::int' }
    for (const value of ['1', '2']) await client.query({ ...named, values: [value] })
    expect(log.take()).toEqual([
      { text: named.text, values: ['1'] },
      { text: named.text, values: ['2'] },
    ])
  } finally {
    await client.end()
    log.close()
    await database?.close()
  }
})

test('a source file is put down to its package or folder', () => {
  const origins = {
    'node_modules/next/dist/compiled/react-dom/cjs/react-dom-client.production.js': 'React',
    'node_modules/next/src/client/app-index.tsx': 'Next.js',
    'node_modules/next/src/client/app-dir/link.tsx': 'next/link',
    'node_modules/%40reduxjs/toolkit/src/createSlice.ts': '@reduxjs/toolkit',
    'node_modules/@reduxjs/toolkit/src/query/createApi.ts': 'RTK Query',
    'node_modules/react-redux/src/hooks/useSelector.ts': 'react-redux',
    'shared/ui/todos/todo-row.tsx': 'shared/ui',
    'lessons/03-redux-toolkit/store/store.ts': 'The lesson',
  }
  for (const [file, origin] of Object.entries(origins)) {
    expect(originOf(`turbopack:///[project]/${file}`), file).toBe(origin)
  }
})
