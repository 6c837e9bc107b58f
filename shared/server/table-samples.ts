import { dateToDay } from '../domain/due-date'
import { prisma, withLock } from './prisma'
import { toColumns } from './todo-rows'

const VERBS = 'Review Approve Print Update Archive Translate Sign Shorten Share Check'.split(' ')
const SUBJECTS = [
  ...['the budget', 'the café menu', 'the floor plan', 'the price list', 'the travel policy'],
  ...['the invoice template', 'the launch plan', 'the lease', 'the newsletter', 'the rota'],
  ...['the 10% discount', 'the safety guide', 'the stock count', 'the survey', 'the tax return'],
  ...['the delivery notes', 'the welcome pack', 'the yearly report', 'the job ad', 'the warranty'],
]
const DAY_MS = 24 * 60 * 60 * 1000

function sampleTodos() {
  const titles = VERBS.flatMap((verb) => SUBJECTS.map((subject) => `${verb} ${subject}`))
  return titles.map((_, index) => ({
    // 73 and 200 share no factor, so this shuffles the titles and takes each once.
    title: titles[(index * 73) % titles.length]!,
    done: index % 3 === 2,
    dueDate: index % 4 ? dateToDay(new Date(Date.now() + ((index * 7) % 90) * DAY_MS)) : null,
  }))
}

/** Gives a visitor who has no todos 200 varied ones. A second click adds nothing. */
export function addSampleTodos(ownerId: string) {
  return withLock(ownerId, async () => {
    if (await prisma.todo.findFirst({ where: { ownerId }, select: { id: true } })) return
    await prisma.todo.createMany({
      data: sampleTodos().map((todo) => ({ ownerId, id: crypto.randomUUID(), ...toColumns(todo) })),
    })
  })
}
