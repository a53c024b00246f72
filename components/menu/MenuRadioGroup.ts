import { provide } from 'vue'
import { GROUP } from '../../composables/useMenuGroup/useMenuGroup.js'
import { RADIO_GROUP, RadioGroup } from '../../composables/useMenuRadioGroup/useMenuRadioGroup.js'
import type {
  MenuRadioGroupEvents,
  MenuRadioGroupOptions,
} from '../../composables/useMenuRadioGroup/useMenuRadioGroup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { menuOf } from './context.js'

export interface MenuRadioGroupProps<Value = unknown>
  extends MenuRadioGroupOptions<Value>, ValueModelProps<Value>, MenuRadioGroupEvents<Value> {}

interface MenuRadioGroupState {
  /** Whether it is disabled. */
  disabled: boolean
}

/**
 * Radio items, of which one is checked.
 * @attributes data-disabled
 */
export const MenuRadioGroup = definePart<MenuRadioGroupProps, MenuRadioGroupState>({
  name: 'MenuRadioGroup',
  tag: 'div',
  isContainer: true,
  props: { value: null, defaultValue: null, modelValue: null, disabled: BOOLEAN },
  emits: ['valueChange', 'update:value', 'update:modelValue'],
  setup(props, { emit }) {
    const group = new RadioGroup(...withPlainModel(props, emit, 'value'), menuOf())
    provide(GROUP, group)
    provide(RADIO_GROUP, group)
    return {
      get state() {
        return { disabled: group.disabled }
      },
      props: (external) => group.props(external),
    }
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<MenuRadioGroupProps<Value>, MenuRadioGroupState, As>,
) => GenericInstance<MenuRadioGroupProps<Value>, MenuRadioGroupState, As>
