import { createContext, use, useState, type ReactNode } from 'react'
import { initialCatalogue } from '@shared/domain/catalogue'

function useCatalogueState() {
  const [catalogue, setCatalogue] = useState(initialCatalogue)

  return { catalogue, setCatalogue }
}

const CatalogueContext = createContext<ReturnType<typeof useCatalogueState> | null>(null)

// It only holds the catalogue. Fetching here would make every page pay for it.
export function CatalogueProvider({ children }: { children: ReactNode }) {
  return <CatalogueContext value={useCatalogueState()}>{children}</CatalogueContext>
}

export function useHeldCatalogue() {
  const held = use(CatalogueContext)
  if (!held) throw new Error('useHeldCatalogue needs a CatalogueProvider above it.')
  return held
}
