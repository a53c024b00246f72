export { CheckboxIndicator as Indicator } from './CheckboxIndicator.js'
export { CheckboxRoot as Root } from './CheckboxRoot.js'
