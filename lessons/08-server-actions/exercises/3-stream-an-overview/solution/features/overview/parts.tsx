import { cacheLife, io } from 'next/cache'
import { currentOwner } from '../../server/current-owner'
import { ReportCard } from './cards'
import { readCartReport, readCatalogueReport, readShopReport, readTodosReport } from './reports'

// Every visitor gets these two results, so they must hold nothing personal.
async function staticShop() {
  'use cache'
  cacheLife('max')
  return readShopReport()
}

async function recentCatalogue() {
  'use cache'
  cacheLife({ revalidate: 3 })
  return readCatalogueReport()
}

export async function ShopPart() {
  return <ReportCard report={await staticShop()} />
}

export async function CataloguePart() {
  // Otherwise `next build` would fill this cache, and so would need the database.
  await io()
  return <ReportCard report={await recentCatalogue()} />
}

export async function CartPart() {
  return <ReportCard report={await readCartReport(await currentOwner())} />
}

export async function TodosPart() {
  return <ReportCard report={await readTodosReport(await currentOwner())} />
}
