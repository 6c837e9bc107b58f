import { SearchForm } from '../components/search-form'

/** The ways in for someone who has a question or a project, and no lesson's number. */
export function TakeToWork() {
  return (
    <div className="ways">
      <div className="map-card">
        <h3>
          <a href="/choose">Choose an approach</a>
        </h3>
        <p>
          Say what one piece of state needs, and see which approaches can do it, simplest first.
        </p>
      </div>
      <div className="map-card">
        <h3>
          <a href="/tasks">Compare by task</a>
        </h3>
        <p>See one job, such as adding to the cart, in as many approaches as you like.</p>
      </div>
      <div className="map-card">
        <h3>Look it up</h3>
        <SearchForm label="Look up a word or an error" placeholder="A word, or an error’s text" />
      </div>
    </div>
  )
}
