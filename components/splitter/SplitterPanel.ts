import { Panel } from '../../composables/useSplitter/Panel.js'
import { splitterPanelProps } from '../../composables/useSplitter/splitterProps.js'
import type {
  SplitterPanelEvents,
  SplitterPanelOptions,
} from '../../composables/useSplitter/useSplitter.types.js'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { SPLITTER } from './context.js'

export interface SplitterPanelProps extends SplitterPanelOptions, SplitterPanelEvents {
  /** Called with the panel's new state, for `v-model:collapsed`. @vue-ignore */
  'onUpdate:collapsed'?: (collapsed: boolean) => void
}

export interface SplitterPanelState {
  /** Whether the panel is collapsed. */
  collapsed: boolean
}

/**
 * One of the areas that share the splitter's room.
 * @attributes data-collapsed data-orientation
 */
export const SplitterPanel = definePart<SplitterPanelProps, SplitterPanelState>({
  name: 'SplitterPanel',
  tag: 'div',
  isContainer: true,
  props: {
    defaultSize: null,
    minSize: null,
    maxSize: null,
    collapsible: BOOLEAN,
    collapsed: BOOLEAN,
    defaultCollapsed: BOOLEAN,
    collapsedSize: null,
    id: String,
  },
  emits: ['collapsedChange', 'update:collapsed'],
  setup(props, { emit }) {
    const { splitter, members } = injectOwner(SPLITTER, 'SplitterPanel', 'SplitterRoot')
    const panel = new Panel(props, emit, useUniqueId())
    const ref = members.add(panel)
    return plainView(
      () => ({ collapsed: panel.collapsed }),
      (external) => mergeInto(splitterPanelProps(splitter, panel, external), { ref }),
    )
  },
})
