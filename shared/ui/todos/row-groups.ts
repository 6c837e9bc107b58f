import type { Todo } from '../../domain/todos'

const GROUP_SIZE = 32

/**
 * Returns a function that splits each version of a list into groups, in order. A group that has not
 * changed is the same array as before, so `memo` can skip all its rows at once. A todo stays in its
 * first group, because React would remount a row that moved to another.
 */
export function createGrouper() {
  const groupOf = new Map<string, number>()
  let previous: Todo[][] = []

  return (todos: Todo[]) => {
    // Only the todos after this one may start a group. An earlier one would push others out of theirs.
    const lastKnown = todos.findLastIndex(({ id }) => groupOf.has(id))
    const groups: Todo[][] = []
    let number = 0

    todos.forEach((todo, index) => {
      if (index > lastKnown && groups[number]?.[GROUP_SIZE - 1]) number++
      number = Math.max(number, groupOf.get(todo.id) ?? 0)
      groupOf.set(todo.id, number)
      ;(groups[number] ??= []).push(todo)
    })

    return (previous = groups.map((group, number) => {
      const old = previous[number]
      return old?.length === group.length && old.every((todo, at) => todo === group[at])
        ? old
        : group
    }))
  }
}
