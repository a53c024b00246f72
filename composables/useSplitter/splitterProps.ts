import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import type { Panel } from './Panel.js'
import { parseSize } from './sizes.js'
import type { SplitterModel } from './SplitterModel.js'

const HIDDEN = { overflow: 'hidden', visibility: 'hidden', padding: '0', 'border-width': '0' }

export function splitterProps({ view, orientation, disabled }: SplitterModel, external: Props) {
  const own = {
    ref: slotRef(view, 'root'),
    style: { display: 'flex', 'flex-direction': orientation === 'vertical' ? 'column' : 'row' },
    'data-orientation': orientation,
    'data-disabled': flag(disabled),
  }
  return mergeInto(own, external)
}

export function splitterPanelProps(splitter: SplitterModel, panel: Panel, external: Props) {
  const { orientation } = splitter
  const { collapsed, isHidden, options } = panel
  const side = orientation === 'vertical' ? 'height' : 'width'
  const limit = (size: string | undefined) => (!collapsed && parseSize(size) ? size : undefined)
  const own = {
    ref: slotRef(panel.view, 'element'),
    id: panel.id,
    style: {
      // The splitter writes later sizes to the element.
      flex: peek(() => splitter.flexOf(panel)),
      'box-sizing': 'border-box',
      [`min-${side}`]: limit(options.minSize) ?? '0px',
      [`max-${side}`]: limit(options.maxSize) ?? 'none',
      ...(isHidden && HIDDEN),
    },
    inert: flag(isHidden),
    'data-orientation': orientation,
    'data-collapsed': flag(collapsed),
  }
  return mergeInto(own, external)
}
