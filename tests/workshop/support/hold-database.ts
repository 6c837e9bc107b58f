// A command that does nothing but use the learner's database, until it is stopped.
import { openDatabase } from '../../../workshop/runtime/database'
import { untilInterrupted } from '../../../workshop/system/interrupt'

async function main() {
  const database = await openDatabase()
  const interrupted = untilInterrupted()
  const keepAlive = setInterval(() => {}, 60_000)
  console.log(`opened ${database.url} .`)
  await interrupted
  await database.close()
  clearInterval(keepAlive)
}

void main()
