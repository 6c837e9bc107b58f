import { hasMinimal } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import { Icon } from '../components/icon'
import { compareHref, sideName, type Comparison } from './address'

/** A form that works without scripts. browser/pair-picker.ts sends it as soon as a choice is made. */
export function PairPicker({ lessons, comparison }: { lessons: Lesson[]; comparison: Comparison }) {
  const { a, b, minimal } = comparison
  const swapped = { a: b, b: a, minimal: minimal && { a: minimal.b, b: minimal.a } }

  return (
    <form action="/compare" data-pair>
      <Side name="a" label="First lesson" lessons={lessons} chosen={sideName(a, minimal?.a)} />
      <a
        className="icon-button"
        href={compareHref({ ...comparison, ...swapped })}
        aria-label="Swap the lessons"
        title="Swap"
        data-region="swap"
      >
        <Icon name="swap" />
      </a>
      <Side name="b" label="Second lesson" lessons={lessons} chosen={sideName(b, minimal?.b)} />
      <noscript>
        <button className="button">Compare</button>
      </noscript>
    </form>
  )
}

type SideProps = { name: string; label: string; lessons: Lesson[]; chosen: string }

function Side({ name, label, lessons, chosen }: SideProps) {
  const smallest = lessons.filter(hasMinimal)
  const option = (lesson: Lesson, minimal: boolean) => (
    <option key={lesson.folder} value={sideName(lesson, minimal)}>
      {`${lesson.id} ${minimal ? 'Smallest: ' : ''}${lesson.title}`}
    </option>
  )

  return (
    <select name={name} aria-label={label} defaultValue={chosen} autoComplete="off">
      <optgroup label="Whole apps">{lessons.map((lesson) => option(lesson, false))}</optgroup>
      {smallest.length > 0 && (
        <optgroup label="Smallest versions">
          {smallest.map((lesson) => option(lesson, true))}
        </optgroup>
      )}
    </select>
  )
}
