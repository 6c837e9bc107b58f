import type { Contents, Place } from '../protocol'
import { isEmpty } from '../values/json'
import { APP_PREFIX } from '../values/secrets'
import { PLACE_NAMES, PLACE_REACH } from './names'
import { type Marks, ValueRow } from './value-row'

type Props = { place: Place; contents: Contents; marks: Marks }

export function PlaceBox({ place, contents, marks }: Props) {
  const rows = Object.entries(contents)
  const empty = rows
    .filter(([, value]) => isEmpty(value))
    .map(([name]) => name.replace(APP_PREFIX, ''))

  return (
    <div
      className="place"
      role="group"
      aria-label={PLACE_NAMES[place]}
      data-place={place}
      data-holder={place}
      data-disagree={marks.disagreeing.length > 0 || undefined}
    >
      <p className="place-name">
        <b>{PLACE_NAMES[place]}</b> <span>{PLACE_REACH[place]}</span>
      </p>
      <ul>
        {rows
          .filter(([, value]) => !isEmpty(value))
          .map(([name, value]) => (
            <ValueRow key={name} name={name} value={value} path={[name]} marks={marks} />
          ))}
        {empty.length > 0 && place !== 'component' && (
          <li className="place-empty">Empty: {empty.join(', ')}</li>
        )}
      </ul>
    </div>
  )
}
