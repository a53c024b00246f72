import { getCurrentInstance, provide, toRef } from 'vue'
import { TreeModel, type AnyTreeOptions } from '../../composables/useTree/TreeModel.js'
import { treeHiddenInputs, useTreeBehaviours } from '../../composables/useTree/useTree.js'
import type {
  TreeActions,
  TreeEvents,
  TreeFunctions,
  TreeKey,
  TreeOptions,
  TreeRow,
} from '../../composables/useTree/useTree.types.js'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import type { Pickable, Picked } from '../../src/picker/picker.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { passedProps } from '../../src/vue/instance.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import type { HasInput } from '../form/parts.types.js'
import { listRootView } from '../picker/listRootView.js'
import { TREE } from './context.js'

export interface TreeRootProps<Item = unknown, Key = TreeKey, Multiple extends boolean = false>
  extends
    TreeOptions<Item, Key, Multiple>,
    TreeFunctions<Item, Key>,
    TreeEvents<Item, Key, Multiple>,
    ValueModelProps<Pickable<Key, Multiple>, Picked<Key, Multiple>> {
  /** Called with the keys of the open branches, for `v-model:expanded`. @vue-ignore */
  'onUpdate:expanded'?: (expanded: Key[]) => void
  /** Called with the keys of the checked leaves, for `v-model:checked`. @vue-ignore */
  'onUpdate:checked'?: (checked: Key[]) => void
}

export interface TreeRootState<Item, Key> {
  /** The rows that show, as a flat array. */
  rows: readonly TreeRow<Item, Key>[]
  /** Whether the tree is disabled. */
  disabled: boolean
}

const STATE = {
  rows: ({ rows }: TreeModel) => rows.items,
  disabled: ({ control }: TreeModel) => control.disabled,
}

const declarations = {
  ...editableDeclarations,
  ...valueDeclarations,
  items: null,
  multiple: BOOLEAN,
  selectable: BOOLEAN,
  selectionBehavior: null,
  expanded: null,
  defaultExpanded: null,
  checked: null,
  defaultChecked: null,
  getItemKey: Function,
  getItemLabel: Function,
  getItemChildren: Function,
  hasChildren: Function,
  loadChildren: Function,
  isItemDisabled: Function,
  isItemSelectable: Function,
  filter: null,
  canMove: Function,
  // This listener is a prop, because the tree must know whether there is one.
  onMove: null,
}

/** A `v-model` counts as bound even while its ref is `undefined`. */
function boundModels(options: AnyTreeOptions) {
  const passed = passedProps(getCurrentInstance()!)
  const isBound = (name: string) => name in passed && `onUpdate:${name}` in passed
  return {
    value:
      options.value !== undefined ||
      options.defaultValue !== undefined ||
      ['value', 'modelValue'].some(isBound),
    checked: options.checked !== undefined || options.defaultChecked !== undefined || isBound('checked'),
  }
}

/**
 * The element around the rows. It holds the tree's state, and renders the hidden inputs that submit its value. Its
 * template ref has `focusItem(key)`, `startMove(key)`, `reload(key)` and `input`.
 * @attributes data-moving data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const TreeRoot = definePart<TreeRootProps, TreeRootState<unknown, TreeKey>>({
  name: 'TreeRoot',
  tag: 'div',
  props: declarations,
  emits: [
    ...VALUE_EVENTS,
    'expandedChange',
    'update:expanded',
    'checkedChange',
    'update:checked',
    'loadError',
    'move',
  ],
  setup(props, context) {
    const [options, emit] = withPlainModel(props as AnyTreeOptions, context.emit, 'value')
    const tree = new TreeModel(options, emit, useSurroundings(), boundModels(options), '<TreeRoot>')
    const { moving, rootProps, actions } = useTreeBehaviours(tree)
    provide(TREE, moving)
    provide(LIST_OWNER, tree)
    context.expose({ ...actions, input: toRef(() => tree.control.hiddenInput.element) })
    return listRootView(props, context, {
      state: lazyState(tree, STATE),
      props: rootProps,
      hiddenInputs: () => treeHiddenInputs(tree),
    })
  },
}) as unknown as new <Item, Key = TreeKey, Multiple extends boolean = false, As extends AnyTag = 'div'>(
  props: GenericProps<TreeRootProps<Item, Key, Multiple>, TreeRootState<Item, Key>, As>,
) => GenericInstance<TreeRootProps<Item, Key, Multiple>, TreeRootState<Item, Key>, As> &
  HasInput &
  TreeActions<Key>
