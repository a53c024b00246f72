export { VisuallyHidden, type VisuallyHiddenProps } from './VisuallyHidden.js'
