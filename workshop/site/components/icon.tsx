const PATHS = {
  check: 'm3 8.5 3.2 3.2L13 4.8',
  cross: 'm4.5 4.5 7 7m0-7-7 7',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0m-1.2 3.3L14 14',
  dash: 'M5 8h6',
  left: 'M13 8H3m4-4L3 8l4 4',
  right: 'M3 8h10M9 4l4 4-4 4',
  swap: 'M2.5 5h11M11 2.5 13.5 5 11 7.5m2.5 3.5h-11M5 8.5 2.5 11 5 13.5',
  reload: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.07M13 1.75V5H9.75',
  external: 'M9.5 2.5h4v4m0-4L7.5 8.5m4.5 1.5v3.5H2.5V4H6',
  play: 'M5 3v10l8-5z',
  theme: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12m0-9.5h4.5M8 7h5.8M8 9.5h5.7M8 12h4.3',
}

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}
