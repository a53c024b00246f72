export { useAccordion } from './useAccordion.js'
export type {
  UseAccordionHeaderSlotProps,
  UseAccordionItemSlotProps,
  UseAccordionPanelSlotProps,
  UseAccordionParameters,
  UseAccordionReturnValue,
  UseAccordionRootSlotProps,
  UseAccordionTriggerSlotProps,
} from './useAccordion.types.js'
