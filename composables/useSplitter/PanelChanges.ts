import type { Panel } from './Panel.js'
import { equalShare, parseSize, scalePercentages, sum, writeSize, type Size } from './sizes.js'

const percentIn = (sizes: Size[]) => sum(sizes.map(({ amount, unit }) => (unit === '%' ? amount : 0)))

/** Works out the sizes after panels have come, gone or moved, and remembers those of the panels that went. */
export class PanelChanges {
  private readonly removed: { signature: string; index: number; size: Size }[] = []

  /** Panels that stay keep their sizes. Those in percent make room for new panels, and take that of removed ones. */
  adapt(model: readonly string[], before: readonly Panel[], now: readonly Panel[]) {
    const old = before.map((panel, index) => ({ panel, index, size: parseSize(model[index])! }))
    const gone = old.filter(({ panel }) => !now.includes(panel))
    for (const { panel, index, size } of gone) this.removed.push({ signature: panel.signature, index, size })

    const keptSizeAt = (index: number) => old.find(({ panel }) => panel === now[index])?.size
    const sizes = now.map(
      (panel, index) =>
        keptSizeAt(index) ?? this.recall(panel, index) ?? panel.defaultSize ?? equalShare(now.length),
    )
    const added = sizes.filter((_, index) => !keptSizeAt(index))
    const freed = percentIn(gone.map(({ size }) => size)) - percentIn(added)
    return scalePercentages(sizes, (index) => !!keptSizeAt(index), freed).map(writeSize)
  }

  private recall({ signature }: Panel, index: number) {
    const { removed } = this
    const [nearest] = removed
      .filter((each) => each.signature === signature)
      .sort((a, b) => Math.abs(a.index - index) - Math.abs(b.index - index))
    return nearest && removed.splice(removed.indexOf(nearest), 1)[0]!.size
  }
}
