const paths = {
  details: 'M4 20l1-4L16 5l3 3L8 19l-4 1zM14 7l3 3',
  remove: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
}

export function Icon({ name }: { name: keyof typeof paths }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  )
}
