export { ToggleGroup, type ToggleGroupProps } from './ToggleGroup.js'
