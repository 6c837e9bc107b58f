import { errorMessage } from '../../system/errors'
import { drawDiagram } from '../content/diagrams/draw'

const FITS_A_PHONE = 420

/** A Mermaid block as a figure. Without an `accTitle`, it is named after the `heading` above it. */
export async function diagramFigure(text: string, heading?: string) {
  try {
    const { svg, width, title, steps } = await drawDiagram(text)
    return (
      <figure className={width > FITS_A_PHONE ? 'diagram wide' : 'diagram'}>
        <div
          role="img"
          aria-label={title ?? (heading ? `Diagram: ${heading}` : 'Diagram')}
          tabIndex={0}
          dangerouslySetInnerHTML={{ __html: svg }}
        />
        {steps.length > 0 && (
          <details>
            <summary>The diagram in words</summary>
            <ul>
              {steps.map((step, index) => (
                <li key={index}>{step}</li>
              ))}
            </ul>
          </details>
        )}
      </figure>
    )
  } catch (error) {
    return (
      <figure className="diagram failed">
        <figcaption>This diagram cannot be drawn. {errorMessage(error)}</figcaption>
        <pre tabIndex={0}>{text}</pre>
      </figure>
    )
  }
}
