import { randomUuid } from '@shared/domain/uuid'

test('ids are distinct UUIDs of version 4', () => {
  const ids = Array.from({ length: 1000 }, randomUuid)
  const version4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/
  expect(ids.filter((id) => !version4.test(id))).toEqual([])
  expect(new Set(ids).size).toBe(1000)
})
