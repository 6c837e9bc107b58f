import { lessonConfig } from '../../shared/next-config'

export default lessonConfig(__dirname)
