import { PREVIEW_CARD } from '../../composables/usePreviewCard/PreviewCard.js'
import { widgetOf } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const cardOf = (handle?: object) => widgetOf(PREVIEW_CARD, 'PreviewCard', partName(), handle)
