export type Tab = { name: string; href: string; current: boolean }

type Props = { label: string; tabs: Tab[]; look?: 'tabs' | 'segments' | 'chips' }

/** Links, not buttons: every view has an address. */
export function Tabs({ label, tabs, look = 'tabs' }: Props) {
  return (
    <nav className={look} aria-label={label}>
      {tabs.map(({ name, href, current }) => (
        <a key={name} href={href} aria-current={current || undefined}>
          {name}
        </a>
      ))}
    </nav>
  )
}
