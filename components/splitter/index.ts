export { SplitterHandle, type SplitterHandleProps } from './SplitterHandle.js'
export { SplitterPanel, type SplitterPanelProps } from './SplitterPanel.js'
export { SplitterRoot, type SplitterRootProps } from './SplitterRoot.js'
export * as Splitter from './namespace.js'
