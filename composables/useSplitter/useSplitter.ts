import { computed, toValue } from 'vue'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import { memberResolver, rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { handleProps } from './handleProps.js'
import { Panel } from './Panel.js'
import { SplitterModel } from './SplitterModel.js'
import { splitterPanelProps, splitterProps } from './splitterProps.js'
import type {
  SplitterHandleOptions,
  SplitterIndex,
  SplitterOptions,
  SplitterPanelParameters,
  UseSplitterParameters,
  UseSplitterReturnValue,
} from './useSplitter.types.js'

/** Panels that share a row or a column, with handles that resize them, for your own elements. */
export function useSplitter(parameters: UseSplitterParameters): UseSplitterReturnValue {
  const options = readParameters<SplitterOptions>(parameters)
  const panels = usePanels(() => toValue(parameters.panels) ?? [])
  const splitter = new SplitterModel(options, emitTo(parameters), {
    get all() {
      return panels.value
    },
    isComplete: true,
  })

  function panelAt(index: number) {
    const panel = panels.value[index]
    if (!panel)
      throw new Error(`[Plinth] useSplitter() has no panel at index ${index}. List it in \`panels\`.`)
    return panel
  }

  return {
    value: computed(() => splitter.sizes.value),
    collapsed: computed(() => panels.value.map(({ collapsed }) => collapsed)),
    ...rootSlot(parameters, (external) => splitterProps(splitter, external)),
    getPanelProps: memberResolver(({ index }: SplitterIndex, external) =>
      splitterPanelProps(splitter, panelAt(index), external),
    ),
    getHandleProps: memberResolver((handle: SplitterIndex & SplitterHandleOptions, external) =>
      handleProps(splitter, handle.index, handle, external),
    ),
  }
}

/** A `Panel` for each entry. A getter may return new entries each time, so a panel is kept by its `id` or its index. */
function usePanels(getEntries: () => readonly SplitterPanelParameters[]) {
  const id = useUniqueId()
  const known = new Map<unknown, Panel>()
  const entries = computed(() => new Map(getEntries().map((entry, index) => [entry.id ?? index, entry])))

  function createPanel(key: unknown) {
    let entry: SplitterPanelParameters
    // A removed panel keeps its last entry.
    const read = (_: object, name: string) =>
      ((entry = entries.value.get(key as string) ?? entry) as Props)[name]
    const parameters = new Proxy({}, { get: read })
    return new Panel(readParameters(parameters), emitTo(parameters), `${id}-${String(key)}`)
  }

  return computed(() =>
    [...entries.value.keys()].map((key) => known.get(key) ?? known.set(key, createPanel(key)).get(key)!),
  )
}
