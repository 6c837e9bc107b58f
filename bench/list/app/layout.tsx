// The lessons' own styles, so that layout and paint have the same work to do.
export { Document as default } from '@shared/ui/frame/document'
