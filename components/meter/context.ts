import { METER } from '../../composables/useMeter/useMeter.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const meterOf = () => injectOwner(METER, partName(), 'MeterRoot')
