import { totalsOf, type FileDiff } from '../../diff'
import type { ColouredDiff } from '../content/colour-diff'
import { OpenInEditor } from './open-in-editor'
import { DiffRows, type Layout } from './diff-rows'
import { FileList } from './file-list'

type Props = {
  files: ColouredDiff[]
  layout: Layout
  /** The two apps' folders from the workbook's root, for opening their files in an editor. */
  folders?: { before?: string; after?: string }
  /** Where an identical file can be read. */
  hrefOf?: (path: string) => string
}

/** The difference between any two apps: `colourDiff(diffFolders(before, after))`. */
export function DiffView({ files, layout, folders, hrefOf }: Props) {
  const identical = files.filter(({ status }) => status === 'identical')
  const changed = files.filter(({ status }) => status !== 'identical')

  return (
    <div className="diff">
      {changed.length === 0 && (
        <p className="empty">No differences: this code is the same in both.</p>
      )}
      {changed.map((file) => (
        <details key={file.path} id={anchorOf(file)} className="diff-file" open>
          <summary>
            <span className="path">
              {file.status === 'renamed' && (
                <span className="old-path">{file.before?.path} → </span>
              )}
              {file.path}
            </span>
            {file.status !== 'changed' && (
              <span className={`badge ${file.status}`}>{STATUS_NAMES[file.status]}</span>
            )}
            <Counts {...file} />
          </summary>
          <DiffRows file={file} layout={file.before && file.after ? layout : 'unified'} />
          {folders && <EditorLinks file={file} folders={folders} />}
        </details>
      ))}
      {identical.length > 0 && (
        <details id="identical-files" className="diff-file identical">
          <summary>{countFiles(identical.length, 'identical')}</summary>
          <ul>
            {identical.map(({ path }) => (
              <li key={path}>{hrefOf ? <a href={hrefOf(path)}>{path}</a> : path}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  )
}

/** These are not in the file's heading, because a press there folds it. */
function EditorLinks({ file, folders }: { file: FileDiff } & Pick<Required<Props>, 'folders'>) {
  return (
    <p className="diff-sources">
      {(['before', 'after'] as const).map(
        (side) =>
          folders[side] &&
          file[side] && <OpenInEditor key={side} file={`${folders[side]}/${file[side].path}`} />,
      )}
    </p>
  )
}

const STATUS_NAMES = { added: 'New', removed: 'Removed', renamed: 'Paired', identical: 'Identical' }

export function DiffFileList({ files }: { files: FileDiff[] }) {
  const listed = files
    .filter(({ status }) => status !== 'identical')
    .map((file) => ({
      path: file.path,
      href: `#${encodeURI(anchorOf(file))}`,
      detail: isOnlyMoved(file) ? <span className="counts">moved</span> : <Counts {...file} />,
    }))
  return <FileList label="Changed files" files={listed} />
}

export function DiffTotals({ files }: { files: FileDiff[] }) {
  const totals = totalsOf(files)
  return (
    <p className="diff-totals">
      {countFiles(totals.files, 'changed')} <Counts {...totals} />
    </p>
  )
}

function Counts({ added, removed }: { added: number; removed: number }) {
  return (
    <span className="counts">
      {added > 0 && <span className="added">+{added}</span>}{' '}
      {removed > 0 && <span className="removed">−{removed}</span>}
    </span>
  )
}

function isOnlyMoved({ status, added, removed }: FileDiff): boolean {
  return status === 'renamed' && added + removed === 0
}

function countFiles(count: number, kind: string): string {
  return `${count} ${kind} ${count === 1 ? 'file' : 'files'}`
}

function anchorOf(file: FileDiff): string {
  return `file-${file.path.replace(/\s/g, '-')}`
}
