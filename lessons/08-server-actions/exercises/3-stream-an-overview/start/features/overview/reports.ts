import 'server-only'
import { setTimeout as delay } from 'node:timers/promises'
import { io } from 'next/cache'
import { countUnits } from '@shared/domain/cart'
import { getCart } from '@shared/server/cart'
import { listProducts } from '@shared/server/products'
import { countOpenTodos } from '@shared/server/todos'

export type Report = { title: string; text: string; startedAt: number; readAt: number }

// These reads are too quick to watch, so each waits as a distant service would.
const LATENCY_MS = 800

async function slowly(title: string, read: () => Promise<string>): Promise<Report> {
  // Outside a cache, Next.js must be told that the time is to be read for each request.
  await io()
  const startedAt = Date.now()
  const text = await read()
  await delay(LATENCY_MS)
  return { title, text, startedAt, readAt: Date.now() }
}

export function readShopReport() {
  return slowly('Shop', async () => 'Open Monday to Friday, 9 to 5')
}

export function readCatalogueReport() {
  return slowly('Catalogue', async () => `Products: ${(await listProducts()).length}`)
}

export function readCartReport(owner: string) {
  return slowly('Your cart', async () => `Units: ${countUnits(await getCart(owner))}`)
}

export function readTodosReport(owner: string) {
  return slowly('Your todos', async () => `Open: ${await countOpenTodos(owner)}`)
}
