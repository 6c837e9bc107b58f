import type { ReactNode } from 'react'

type Props = {
  /** The path from the workbook's root, with forward slashes. */
  file: string
  line?: number
  /** The default is the path. */
  children?: ReactNode
}

/** A file's name that opens it in the learner's editor. editor/browser/open-files.ts handles the click. */
export function OpenInEditor({ file, line, children = file }: Props) {
  return (
    <span className="open-in-editor">
      <button type="button" data-open-file={file} data-line={line} title="Open in your editor">
        {children}
      </button>
      <span aria-live="polite" />
    </span>
  )
}
