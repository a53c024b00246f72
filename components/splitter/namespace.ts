export { SplitterHandle as Handle } from './SplitterHandle.js'
export { SplitterPanel as Panel } from './SplitterPanel.js'
export { SplitterRoot as Root } from './SplitterRoot.js'
