import path from 'node:path'
import { OUTPUT_FOLDER } from '../runtime/servers/output-folder'

/** Where the checks of the app in `dir` keep their pictures and their result. */
export const checkFolder = (dir: string) => path.join(dir, OUTPUT_FOLDER, 'check')
