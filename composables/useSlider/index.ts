export { useSlider } from './useSlider.js'
export type {
  SliderChangeReason,
  UseSliderParameters,
  UseSliderReturnValue,
  UseSliderRootSlotProps,
} from './useSlider.types.js'
