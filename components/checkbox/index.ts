export { CheckboxIndicator, type CheckboxIndicatorProps } from './CheckboxIndicator.js'
export { CheckboxRoot, type CheckboxRootProps } from './CheckboxRoot.js'
export * as Checkbox from './namespace.js'
