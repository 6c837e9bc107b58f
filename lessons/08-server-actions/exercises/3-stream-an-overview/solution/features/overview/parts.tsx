import { unstable_cache } from 'next/cache'
import { currentOwner } from '../../server/current-owner'
import { ReportCard } from './cards'
import { readCartReport, readCatalogueReport, readShopReport, readTodosReport } from './reports'

// Every visitor gets these two results, so they must hold nothing personal.
const staticShop = unstable_cache(readShopReport, ['shop'], { revalidate: false })
const recentCatalogue = unstable_cache(readCatalogueReport, ['catalogue'], { revalidate: 3 })

export async function ShopPart() {
  return <ReportCard report={await staticShop()} />
}

export async function CataloguePart() {
  return <ReportCard report={await recentCatalogue()} />
}

export async function CartPart() {
  return <ReportCard report={await readCartReport(await currentOwner())} />
}

export async function TodosPart() {
  return <ReportCard report={await readTodosReport(await currentOwner())} />
}
