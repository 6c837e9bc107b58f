import { followersOf, previousOf, splitPath } from '../../catalogue/graph'
import type { Lesson } from '../../catalogue/lessons'
import { Sentence } from '../components/prose'
import { lessonHref } from '../content/links'

/** The main path from top to bottom. Each branch stands beside the lesson that it follows. */
export function LessonMap({ lessons }: { lessons: Lesson[] }) {
  const { path, branches } = splitPath(lessons)
  // On a lesson's git branch, a copy of it follows a lesson that is absent.
  const unattached = branches.filter((lesson) => !previousOf(lesson, lessons))

  return (
    <ol className="lesson-map">
      {[...path, ...unattached].map((lesson) => (
        <li key={lesson.folder}>
          <Card lesson={lesson} />
          <Branches from={lesson} branches={branches} />
        </li>
      ))}
    </ol>
  )
}

function Branches({ from, branches }: { from: Lesson; branches: Lesson[] }) {
  const followers = followersOf(from, branches)
  if (followers.length === 0) return null

  return (
    <ul className="branches" aria-label={`Branches from lesson ${from.id}`}>
      {followers.map((lesson) => (
        <li key={lesson.folder}>
          <Card lesson={lesson} leaves={from} />
          <Branches from={lesson} branches={branches} />
        </li>
      ))}
    </ul>
  )
}

function Card({ lesson, leaves }: { lesson: Lesson; leaves?: Lesson }) {
  return (
    <div className="map-card">
      <h3>
        <a href={lessonHref(lesson)}>
          <span className="number">{lesson.id}</span> {lesson.title}
        </a>
      </h3>
      <span className="badge">
        {leaves ? `After ${leaves.id}` : `${lesson.router === 'app' ? 'App' : 'Pages'} Router`}
      </span>
      <p>
        <Sentence text={lesson.summary} />
      </p>
      {!leaves && lesson.limit && (
        <p className="limit">
          <b>Its limit</b> <Sentence text={lesson.limit} />
        </p>
      )}
    </div>
  )
}
