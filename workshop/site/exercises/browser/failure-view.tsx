import { type Failure, numberSteps } from '../../../exercises/results'
import { OpenInEditor } from '../../components/open-in-editor'

/** A file and line, as the compilers print them. The group makes `split` keep each one. */
const PLACE = /((?:playground|lessons|shared|tests|workshop)[\\/][^\s:]+:\d+(?::\d+)?)/

/** A text in which each file and line opens in the editor. */
function WithPlaces({ text }: { text: string }) {
  return text.split(PLACE).map((part, index) => {
    if (index % 2 === 0) return part
    const [file = '', line] = part.split(':')
    return (
      <OpenInEditor key={index} file={file.replaceAll('\\', '/')} line={Number(line)}>
        {part}
      </OpenInEditor>
    )
  })
}

type Props = { id: string; failure: Failure; endedAt?: number }

export function FailureView({ id, failure, endedAt }: Props) {
  const { expected, happened, steps = [], pictures = [], where } = failure

  return (
    <dl data-failure>
      <dt>Expected</dt>
      <dd data-expected>{expected}</dd>
      <dt>Happened</dt>
      <dd>
        <pre data-happened>
          <WithPlaces text={happened} />
        </pre>
      </dd>
      {steps.length > 0 && (
        <>
          <dt>Steps</dt>
          <dd data-steps>{numberSteps(steps)}</dd>
        </>
      )}
      {pictures.length > 0 && (
        <>
          <dt>Picture</dt>
          <dd data-pictures>
            {pictures.map(({ page }, index) => {
              // Each check writes the same files, so the time keeps the browser from showing an old one.
              const url = `/api/pictures/${id}?tab=${index + 1}&at=${endedAt}`
              return (
                <a key={url} href={url} target="_blank">
                  {/* eslint-disable-next-line @next/next/no-img-element -- The site is not a Next.js app. */}
                  <img src={url} alt={`${page} when the test failed`} />
                </a>
              )
            })}
          </dd>
        </>
      )}
      {where && (
        <>
          <dt>Test</dt>
          <dd>{where}</dd>
        </>
      )}
    </dl>
  )
}
