import type { ReactNode } from 'react'

export type ListedFile = { path: string; href: string; current?: boolean; detail?: ReactNode }

/** Links to files, under their feature's folder or their top one, in the order given. */
export function FileList({ label, files }: { label: string; files: ListedFile[] }) {
  const folderOf = ({ path }: ListedFile) => /^(features\/)?[^/]+\//.exec(path)?.[0] ?? ''

  return (
    <nav className="file-list" aria-label={label}>
      {[...new Set(files.map(folderOf))].map((folder) => (
        <div key={folder}>
          <p>{folder || './'}</p>
          <ul>
            {files
              .filter((file) => folderOf(file) === folder)
              .map(({ path, href, current, detail }) => (
                <li key={path}>
                  <a href={href} aria-current={current || undefined}>
                    <span>{path.slice(folder.length)}</span> {detail}
                  </a>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  )
}
