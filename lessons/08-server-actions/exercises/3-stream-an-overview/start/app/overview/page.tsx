import { Page } from '@shared/ui/frame/page'
import { ReportCard } from '../../features/overview/cards'
import {
  readCartReport,
  readCatalogueReport,
  readShopReport,
  readTodosReport,
} from '../../features/overview/reports'
import { currentOwner } from '../../server/current-owner'

export const instant = false

export default async function OverviewPage() {
  // TODO 1. Start these together, and let none of them hold up the page.
  // TODO 2. Keep the first for good, and the second for three seconds.
  const shop = await readShopReport()
  const catalogue = await readCatalogueReport()
  const cart = await readCartReport(await currentOwner())
  const todos = await readTodosReport(await currentOwner())

  return (
    <Page title="Overview">
      <ReportCard report={shop} />
      <ReportCard report={catalogue} />
      <ReportCard report={cart} />
      <ReportCard report={todos} />
    </Page>
  )
}
