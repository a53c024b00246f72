import type { TimeFieldOptions } from '../../composables/useTimeField/useTimeField.types.js'
import type { DateEvents, DateSelectionMode } from '../../src/date/date.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { Part } from '../../src/render/part.types.js'
import { textDeclarations, timeDeclarations } from '../date/declarations.js'
import { fieldRootView } from '../date/fieldView.js'
import type { DateState } from '../date/parts.types.js'
import { VALUE_EVENTS } from '../form/declarations.js'
import type { HasInput } from '../form/parts.types.js'
import { TIME_FIELD } from './context.js'

export interface TimeFieldRootProps
  extends TimeFieldOptions, DateEvents<'single'>, ValueModelProps<string | null> {}

/**
 * Holds a time for the input inside it, and renders a hidden input that submits it as ISO.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const TimeFieldRoot = definePart<TimeFieldRootProps, DateState<DateSelectionMode>>({
  name: 'TimeFieldRoot',
  tag: 'div',
  isContainer: true,
  props: { ...timeDeclarations, ...textDeclarations, step: Number },
  emits: VALUE_EVENTS,
  setup: (props, context) => fieldRootView('TimeField', TIME_FIELD, props, context),
}) as unknown as Part<TimeFieldRootProps, DateState<'single'>, 'div', HasInput>
