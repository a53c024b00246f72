import { onScopeDispose, shallowReactive, watchSyncEffect, type InjectionKey, type Ref } from 'vue'
import { pixels, writeStyle } from '../../src/dom/write.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'

export const DRAWER_GROUP: InjectionKey<DrawerGroup> = Symbol()

/** What the indent element needs from an open drawer. */
interface Member {
  readonly progress: number
  readonly layout: Ref<{ height: number } | undefined>
}

/**
 * The open drawers of one provider. The provider's indent element follows them, so that CSS can scale the page back.
 */
export class DrawerGroup {
  private readonly open = shallowReactive(new Set<Member>())
  private readonly view = shallowReactive<{ indent?: HTMLElement }>({})

  get isActive() {
    return this.open.size > 0
  }

  /** Counts a drawer as open until the scope ends. */
  trackOpen(drawer: Member) {
    const { open, view } = this
    const write = (progress: number, height?: number) =>
      view.indent &&
      writeStyle(view.indent, { '--drawer-swipe-progress': `${progress}`, '--drawer-height': pixels(height) })

    open.add(drawer)
    // The indent follows the drawer that opened first. `--drawer-height` is inherited and so restyles the page, which
    // is why it is set only while `progress` is above 0.
    watchSyncEffect(() => {
      const { progress, layout } = drawer
      if ([...open][0] === drawer) write(progress, progress ? layout.value?.height : undefined)
    })
    onScopeDispose(() => {
      open.delete(drawer)
      if (!open.size) write(0)
    })
  }

  backgroundProps(external: Props) {
    return mergeInto({ 'data-active': flag(this.isActive), 'data-inactive': flag(!this.isActive) }, external)
  }

  indentProps(external: Props) {
    const ref = slotRef(this.view, 'indent', (element) => {
      if (!element.style.getPropertyValue('--drawer-swipe-progress'))
        writeStyle(element, { '--drawer-swipe-progress': '0' })
    })
    return this.backgroundProps(mergeInto({ ref }, external))
  }
}
