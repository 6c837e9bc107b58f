// Line drawings on a 48 by 48 grid: a hue, a filled shape, and the lines over it.
const drawings: Record<string, [hue: number, shape: string, lines: string]> = {
  notebook: [245, 'M14 8h20q2 0 2 2v28q0 2-2 2H14z', 'M11 15h6M11 24h6M11 33h6M22 16h9M22 21h6'],
  pencil: [42, 'M9 39l3-10L32 9l7 7-20 20z', 'M12 29l7 7M28 13l7 7M16 32l15-15'],
  'fountain-pen': [210, 'M24 6l9 17-4 11H19l-4-11z', 'M24 6v15M22 23h4M18 34h12v8H18z'],
  'ink-bottle': [225, 'M18 18h12l7 6v16H11V24z', 'M19 9h10v9H19zM17 28h14v7H17z'],
  eraser: [345, 'M8 29L26 11l13 13-13 13H16z', 'M16 21l13 13M26 37h15'],
  ruler: [30, 'M6 32L32 6l10 10-26 26z', 'M12 26l4 4M17 21l3 3M22 16l4 4M27 11l3 3'],
  scissors: [
    5,
    'M10 35a5 5 0 1 0 10 0 5 5 0 1 0-10 0M28 35a5 5 0 1 0 10 0 5 5 0 1 0-10 0',
    'M18 31L33 8M30 31L15 8',
  ],
  'desk-lamp': [52, 'M24 8l15 7-12 12-6-14z', 'M22 15L11 26l9 14M12 40h18M37 25l3 3M32 30l1 3'],
  mug: [18, 'M10 18h23v16q0 6-6 6H16q-6 0-6-6z', 'M33 22h3q4 0 4 5t-4 5h-3M17 8v5M26 8v5'],
  envelopes: [190, 'M7 15h34v23H7z', 'M7 15l17 13 17-13M11 10h26'],
  fern: [
    140,
    'M15 30h18l-3 12H18z',
    'M24 30V7M24 26l-11-6M24 26l11-6M24 20l-8-6M24 20l8-6M20 9l4 5 4-5',
  ],
  backpack: [95, 'M11 22q0-10 13-10t13 10v19H11z', 'M20 12V7h8v5M17 41V29h14v12M17 33h14M19 21h10'],
}

const parcel = [260, 'M9 16l15-7 15 7v17l-15 7-15-7z', 'M9 16l15 7 15-7M24 23v17'] as const

/** Decoration beside a product's name. A product with no drawing of its own gets a parcel. */
export function ProductPicture({ slug }: { slug: string }) {
  const [hue, shape, lines] = (Object.hasOwn(drawings, slug) && drawings[slug]) || parcel

  return (
    <svg className="picture" viewBox="0 0 48 48" aria-hidden="true" color={`hsl(${hue} 75% 55%)`}>
      <path className="shape" d={shape} />
      <path d={lines} />
    </svg>
  )
}
