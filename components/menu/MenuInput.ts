import { inputProps, useFilter } from '../../composables/useMenuFilter/useMenuFilter.js'
import type {
  MenuFilterCallbacks,
  MenuFilterOptions,
} from '../../composables/useMenuFilter/useMenuFilter.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ModelProps } from '../../src/render/model.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { menuOf } from './context.js'

export interface MenuInputProps extends MenuFilterOptions, ModelProps<string>, MenuFilterCallbacks {
  /** Called with the new value, for `v-model:value`. @vue-ignore */
  'onUpdate:value'?: (value: string) => void
}

interface MenuInputState {
  /** The query. */
  value: string
}

/** A text field that filters the menu's items. Give it an accessible name, for example with `aria-label`. */
export const MenuInput = definePart<MenuInputProps, MenuInputState, 'input'>({
  name: 'MenuInput',
  tag: 'input',
  props: { value: String, defaultValue: String, modelValue: String, filter: null, autoHighlight: BOOLEAN },
  emits: ['valueChange', 'update:value', 'update:modelValue'],
  setup(props, { emit }) {
    const menu = menuOf()
    const filter = useFilter(menu, ...withPlainModel(props, emit, 'value'))
    return {
      get state() {
        return { value: filter.query.value }
      },
      props: (external) => inputProps(menu, filter, external),
    }
  },
})
