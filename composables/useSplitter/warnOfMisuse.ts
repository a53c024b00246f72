import { watchPostEffect } from 'vue'
import type { MemberList } from '../../src/collection/Members.js'
import { warn } from '../../src/warn.js'
import type { Panel } from './Panel.js'
import { parseSize } from './sizes.js'
import type { SplitterOptions } from './useSplitter.types.js'

function checkSize(part: string, name: string, size: unknown) {
  if (size !== undefined && !parseSize(size))
    warn(
      `The \`${name}\` of <${part}> is ${JSON.stringify(size)}. Write a size with its unit, such as "30%", "240px" or "15rem".`,
    )
}

/** A model that does not fit gets no warning, because a saved value from an older layout is no mistake. */
export function warnOfMisuse(options: SplitterOptions, panels: MemberList<Panel>) {
  watchPostEffect(() => {
    for (const name of ['step', 'largeStep'] as const) checkSize('SplitterRoot', name, options[name])
    for (const { options } of panels.all) {
      for (const name of ['defaultSize', 'minSize', 'maxSize', 'collapsedSize'] as const)
        checkSize('SplitterPanel', name, options[name])
      const [min, max] = [options.minSize, options.maxSize].map(parseSize)
      if (min && max && min.unit === max.unit && min.amount > max.amount)
        warn(`<SplitterPanel> has a \`minSize\` of ${options.minSize}, above its \`maxSize\`. Swap the two.`)
    }
  })
}
