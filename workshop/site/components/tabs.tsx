import type { ReactNode } from 'react'

export type Tab = { name: ReactNode; href: string; current: boolean }

type Props = {
  label: string
  tabs: Tab[]
  look?: 'tabs' | 'segments' | 'chips'
  /** Names it as a region, if an update of the page changes its links. */
  region?: string
}

/** Links, not buttons: every view has an address. */
export function Tabs({ label, tabs, look = 'tabs', region }: Props) {
  return (
    <nav className={look} aria-label={label} data-region={region}>
      {tabs.map(({ name, href, current }, index) => (
        <a key={index} href={href} aria-current={current || undefined}>
          {name}
        </a>
      ))}
    </nav>
  )
}
