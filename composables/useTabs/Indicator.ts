import { useResizeObserver } from '@vueuse/core'
import { shallowReactive, watchPostEffect } from 'vue'
import { trackDirection } from '../../src/dom/trackDirection.js'
import { pixels } from '../../src/dom/write.js'
import { hiddenUnless } from '../../src/presence/presenceAttributes.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import { measureTab, type TabBox } from './measureTab.js'
import { tabsAttributes } from './tabsProps.js'
import type { TabsModel } from './TabsModel.js'

/** The element that follows the active tab. It measures nothing until it is rendered. */
export class Indicator {
  private readonly view = shallowReactive<{ element?: HTMLElement; box?: TabBox }>({})

  constructor(private readonly tabs: TabsModel) {
    during(
      () => this.view.element && tabs.view.list,
      (list) => this.follow(list),
    )
  }

  get box() {
    return this.view.box
  }

  props(external: Props) {
    const { box } = this
    const variables = Object.entries(box ?? {}).map(([name, length]) => [
      `--active-tab-${name}`,
      pixels(length),
    ])
    const own = {
      ref: slotRef(this.view, 'element'),
      role: 'presentation',
      ...tabsAttributes(this.tabs, true),
      ...hiddenUnless(!!box, Object.fromEntries(variables)),
    }
    return mergeInto(own, external)
  }

  private follow(list: HTMLElement) {
    const { choice, set } = this.tabs
    const { registry } = set.controls
    let known: string | undefined

    const measure = () => {
      const tab = set.controls.elementOf(choice.value)
      const box = tab && measureTab(tab, list)
      if (JSON.stringify(box) !== known) this.view.box = box
      known = JSON.stringify(box)
    }

    watchPostEffect(() => {
      // Each of these can move the tab without resizing anything, which a `ResizeObserver` would miss.
      void [registry.track(), set.sequence.indexOf(choice.value), trackDirection(list), this.tabs.orientation]
      measure()
    })
    useResizeObserver(() => [list, ...registry.track().elements()], measure, { box: 'border-box' })
  }
}
