import type { DateFieldMode } from '../../composables/useDateField/useDateField.types.js'
import type {
  DateEvents,
  DateOptions,
  DateSelectionMode,
  DateTextOptions,
} from '../../src/date/date.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { dateDeclarations, textDeclarations } from '../date/declarations.js'
import { fieldRootView } from '../date/fieldView.js'
import type { DateModelProps, DateState } from '../date/parts.types.js'
import { VALUE_EVENTS } from '../form/declarations.js'
import type { HasInput } from '../form/parts.types.js'
import { DATE_FIELD } from './context.js'

export interface DateFieldRootProps<Mode extends DateFieldMode = 'single'>
  extends DateOptions<Mode>, DateTextOptions, DateEvents<Mode>, DateModelProps<Mode> {}

/**
 * Holds a date or a range for the inputs inside it, and renders the hidden inputs that submit it as ISO.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const DateFieldRoot = definePart<DateFieldRootProps<DateFieldMode>, DateState<DateSelectionMode>>({
  name: 'DateFieldRoot',
  tag: 'div',
  isContainer: true,
  props: { ...dateDeclarations, ...textDeclarations },
  emits: VALUE_EVENTS,
  setup: (props, context) => fieldRootView('DateField', DATE_FIELD, props, context),
}) as unknown as new <Mode extends DateFieldMode = 'single', As extends AnyTag = 'div'>(
  props: GenericProps<DateFieldRootProps<Mode>, DateState<Mode>, As>,
) => GenericInstance<DateFieldRootProps<Mode>, DateState<Mode>, As> & HasInput
