import { provide, type InjectionKey } from 'vue'
import { dateRootProps } from '../../src/date/controlProps.js'
import type { DateControlOptions, DateFamily } from '../../src/date/DateControl.js'
import { DateInputs } from '../../src/date/field/DateInputs.js'
import { TypedDateControl } from '../../src/date/field/TypedDateControl.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import type { PartContext } from '../../src/render/definePart.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { dateRootView } from './views.js'

/** Sets up the root of a date field or a time field. */
export function fieldRootView(
  family: DateFamily,
  key: InjectionKey<DateInputs>,
  props: DateControlOptions,
  context: PartContext,
) {
  const control = new TypedDateControl(
    family,
    ...withPlainModel(props, context.emit, 'value'),
    useSurroundings(),
  )
  provide(key, new DateInputs(control))
  return dateRootView(control, context, {
    getMore: () => ({}),
    props: (external) => dateRootProps(control, {}, external),
  })
}
