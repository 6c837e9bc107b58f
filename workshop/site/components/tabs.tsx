import type { ReactNode } from 'react'

export type Tab = { name: ReactNode; href: string; current: boolean }

type Props = { label: string; tabs: Tab[]; look?: 'tabs' | 'segments' | 'chips' }

/** Links, not buttons: every view has an address. */
export function Tabs({ label, tabs, look = 'tabs' }: Props) {
  return (
    <nav className={look} aria-label={label}>
      {tabs.map(({ name, href, current }, index) => (
        <a key={index} href={href} aria-current={current || undefined}>
          {name}
        </a>
      ))}
    </nav>
  )
}
