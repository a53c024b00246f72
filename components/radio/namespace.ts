export { RadioIndicator as Indicator } from './RadioIndicator.js'
export { RadioRoot as Root } from './RadioRoot.js'
