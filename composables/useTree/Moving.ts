import { computed, shallowRef } from 'vue'
import { Flags } from '../../src/reactivity/Flags.js'
import type { TreeModel } from './TreeModel.js'
import type { TreeNode } from './TreeNode.js'
import type { TreeDropPosition, TreeKey } from './useTree.types.js'

/** A place where rows can land. */
export interface Drop {
  target: TreeKey
  position: TreeDropPosition
}

/** How many rows an announcement names. */
const MOST_NAMES = 3

const MESSAGES = { before: 'dropBefore', after: 'dropAfter', inside: 'dropInside' } as const
const ENGLISH = { before: 'Before', after: 'After', inside: 'Inside' }

export const isSameDrop = (a: Drop | undefined, b: Drop | undefined) =>
  a?.target === b?.target && a?.position === b?.position

/** A move of rows, from picking them up to dropping them. The pointer and the keyboard both drive it. */
export class Moving {
  /** The keys of the rows that are picked up, in the order in which they show. */
  private readonly carried = shallowRef<ReadonlySet<TreeKey>>()
  private readonly remaining = computed(() =>
    [...(this.carried.value ?? [])].filter((key) => this.tree.outline.nodes.has(key)),
  )
  private readonly place = shallowRef<Drop>()
  /** Lets each row depend on its own key alone, so that a step renders two rows. */
  private readonly targets = new Flags()
  /** True while a pointer drags the rows. Otherwise keys or a click choose their place. */
  isDragged = false

  constructor(readonly tree: TreeModel) {}

  get isEnabled() {
    return !!this.tree.options.onMove && this.tree.control.isEditable
  }

  get isActive() {
    return !!this.carried.value
  }

  get drop() {
    return this.place.value
  }

  /** The keys of the picked-up rows that are still in the data. */
  get keys() {
    return this.remaining.value
  }

  carries(key: TreeKey) {
    return !!this.carried.value?.has(key)
  }

  positionOn(key: TreeKey) {
    return this.targets.get(key) ? this.drop?.position : undefined
  }

  /** Picks up a row or, if it is one of several selected rows, all of those. Returns false if it cannot be moved. */
  start(node: TreeNode, isDragged: boolean) {
    const { tree } = this
    const { selection, rows } = tree
    if (!this.isEnabled || tree.isNodeDisabled(node)) return false
    const keys = selection.isMultiple && selection.has(node.key) ? selection.values : [node.key]
    const nodes = new Set(
      keys.flatMap((key) => rows.nodeOf(key) ?? []).filter((each) => !tree.isNodeDisabled(each)),
    )
    const outermost = [...nodes].filter((each) => !each.ancestors.some((above) => nodes.has(above)))

    this.show(undefined)
    this.isDragged = isDragged
    this.carried.value = new Set(outermost.sort((a, b) => a.index - b.index).map(({ key }) => key))
    const { names, messages } = this
    const hint = 'Choose a place with the arrow keys. Enter drops, and Escape cancels.'
    const picked = messages?.pickedUp?.(names) ?? `Picked up ${names}.`
    tree.say(() => (isDragged ? picked : `${picked} ${messages?.moveHint ?? hint}`))
    return true
  }

  /** Whether a row is picked up, or is inside one that is. */
  holds(node: TreeNode) {
    return [node, ...node.ancestors].some(({ key }) => this.carries(key))
  }

  allows(drop: Drop) {
    const { tree, keys } = this
    const node = tree.rows.nodeOf(drop.target)
    if (!node || !keys.length || this.holds(node)) return false
    if (drop.position === 'inside' && (!node.isContainer || tree.isNodeDisabled(node))) return false
    return tree.options.canMove?.({ keys, ...drop }) ?? true
  }

  /** Shows and announces where the rows would land. A place that is not allowed counts as none. */
  aim(drop: Drop | undefined) {
    const allowed = drop && this.allows(drop) ? drop : undefined
    if (isSameDrop(allowed, this.drop)) return
    this.show(allowed)
    if (allowed) this.tree.say(() => this.describe(allowed))
  }

  /** Drops the rows at the current place. Without a place, it cancels. */
  finish() {
    const { tree, drop, keys, names, messages } = this
    if (!drop || !this.isEnabled || !this.allows(drop)) return this.cancel()
    const text = `${messages?.dropped?.(names) ?? `Dropped ${names}.`} ${this.describe(drop)}`
    this.end()
    tree.emit('move', { keys, ...drop })
    tree.say(() => text)
  }

  cancel() {
    if (!this.isActive) return
    this.end()
    this.tree.say(() => this.messages?.moveCancelled ?? 'Move cancelled.')
  }

  private get messages() {
    return this.tree.config?.messages
  }

  private get names() {
    const { keys } = this
    const labels = keys.slice(0, MOST_NAMES).map((key) => this.labelOf(key))
    return labels.join(', ') + (keys.length > MOST_NAMES ? ` +${keys.length - MOST_NAMES}` : '')
  }

  private labelOf(key: TreeKey) {
    const node = this.tree.outline.nodes.get(key)
    return node ? this.tree.labelOf(node) : ''
  }

  private describe({ target, position }: Drop) {
    const label = this.labelOf(target)
    return this.messages?.[MESSAGES[position]]?.(label) ?? `${ENGLISH[position]} ${label}`
  }

  private show(drop: Drop | undefined) {
    if (this.drop) this.targets.set(this.drop.target, false)
    if (drop) this.targets.set(drop.target, true)
    this.place.value = drop
  }

  private end() {
    this.show(undefined)
    this.carried.value = undefined
  }
}
